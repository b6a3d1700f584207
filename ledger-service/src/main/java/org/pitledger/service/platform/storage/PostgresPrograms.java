package org.pitledger.service.platform.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.env.Environment;
import org.springframework.util.FileSystemUtils;

/** The programs that run the embedded database: the bundled ones, or the system's own where the operator names them. */
final class PostgresPrograms {
    static final String VARIABLE = "PITLEDGER_POSTGRES_BIN";

    private static final String SETTING = "pitledger.postgres.bin";

    private final Path bin;

    /** Their working folder, inside the data folder, by which {@link PostgresProcesses} knows them. */
    private final Path home;

    private PostgresPrograms(Path bin, Path home) {
        this.bin = bin;
        this.home = home;
    }

    static PostgresPrograms in(DataFolder folder, Environment settings) throws IOException {
        // PostgreSQL's own programs pass their paths through a shell, in double quotes.
        if (folder.path().toString().matches("(?s).*[\"$`\\\\\n].*")) {
            throw new StartFailure(
                    "PostgreSQL cannot run in %s, whose path holds one of \" $ ` \\; name another with --data."
                            .formatted(folder.path()));
        }
        String named = settings.getProperty(SETTING, "");
        if (named.isBlank()) {
            Path home = BundledPostgres.unpackedIn(folder);
            return new PostgresPrograms(home.resolve("bin"), home);
        }
        Path bin = Path.of(named).toAbsolutePath();
        for (String program : PostgresProcesses.PROGRAMS) {
            if (!Files.isExecutable(bin.resolve(program))) {
                throw new StartFailure("There is no program %s; set %s to a folder such as /usr/lib/postgresql/17/bin."
                        .formatted(bin.resolve(program), VARIABLE));
            }
        }
        return new PostgresPrograms(bin, Files.createDirectories(folder.resolve("postgres-programs-system")));
    }

    /** Only the major version that made a cluster can read its files. */
    void requireVersionOf(Path cluster) throws IOException {
        Path file = cluster.resolve("PG_VERSION");
        if (Files.notExists(file)) {
            throw new StartFailure("%s is missing, so the database is damaged; restore a backup.".formatted(file));
        }
        String needed = Files.readString(file, ISO_8859_1).strip();
        String present = run("postgres", "--version").replaceFirst("(?s).*?\\(PostgreSQL\\) (\\d+).*", "$1");
        if (!present.equals(needed)) {
            throw new StartFailure(
                    ("%s says that the database needs PostgreSQL %s, but the programs in %s are version %s."
                                    + " Set %s to the folder of version %2$s; to change versions, back up and restore.")
                            .formatted(file, needed, bin, present, VARIABLE));
        }
    }

    /** Removes the programs that other releases unpacked, such as postgres-17.5. None of them may be running. */
    void removeOthers(DataFolder folder) throws IOException {
        try (DirectoryStream<Path> homes = Files.newDirectoryStream(folder.path(), "postgres-{17.5,programs-*}")) {
            for (Path other : homes) {
                if (!other.equals(home) && !bin.startsWith(other)) {
                    FileSystemUtils.deleteRecursively(other);
                }
            }
        }
    }

    /** Runs a program to its end and gives its output, or fails with that output if the program does. */
    String run(String program, String... arguments) throws IOException {
        return runWithInput("", program, arguments);
    }

    String runWithInput(String input, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (new UnixSystem().getUid() == 0) {
            // PostgreSQL refuses root. In a user namespace of its own it has none of root's powers.
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(bin.resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try (var stdin = process.getOutputStream()) {
            stdin.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(program + " said: " + output.strip().replaceAll("\\s+", " "));
        }
        return output;
    }
}
