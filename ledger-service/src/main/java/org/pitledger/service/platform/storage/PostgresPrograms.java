package org.pitledger.service.platform.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs that ship with the service, unpacked into the data folder. */
final class PostgresPrograms {

    private static final String FOLDER = "postgres-17.5";

    private final Path home;

    private PostgresPrograms(Path home) {
        this.home = home;
    }

    static PostgresPrograms in(DataFolder folder) throws IOException {
        // PostgreSQL's own programs pass their paths through a shell, in double quotes.
        if (folder.path().toString().matches("(?s).*[\"$`\\\\\n].*")) {
            throw new StartFailure(
                    "PostgreSQL cannot run in %s, whose path holds one of \" $ ` \\; name another with --data."
                            .formatted(folder.path()));
        }
        Path home = folder.resolve(FOLDER);
        if (Files.notExists(home)) {
            Path temporary = folder.resolve(FOLDER + ".draft");
            FileSystemUtils.deleteRecursively(temporary);
            unpack(temporary);
            Files.move(temporary, home, ATOMIC_MOVE);
        }
        return new PostgresPrograms(home);
    }

    /** Runs a program to its end. If it fails, throws with its last output. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (new UnixSystem().getUid() == 0) {
            // PostgreSQL refuses root. In a user namespace of its own it has none of root's powers.
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(program + " said: " + output.strip().replaceAll("\\s+", " "));
        }
    }

    private static void unpack(Path target) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = target.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? path : path.resolveSibling(""));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
                }
            }
        }
    }

    private static InputStream archive() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replace("mac os x", "darwin");
        String processor =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        InputStream archive =
                PostgresPrograms.class.getResourceAsStream("/postgres-%s-%s.txz".formatted(system, processor));
        if (archive == null) {
            throw new StartFailure(
                    "No PostgreSQL is included for %s on %s; set SPRING_DATASOURCE_URL to one of your own."
                            .formatted(system, processor));
        }
        return archive;
    }
}
