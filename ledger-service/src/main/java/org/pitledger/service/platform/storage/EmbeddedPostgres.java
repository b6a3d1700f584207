package org.pitledger.service.platform.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.FileSystemUtils;

/** A durable PostgreSQL server of the ledger's own, on loopback, that asks everyone for a password. */
public final class EmbeddedPostgres implements AutoCloseable {
    public static final String PASSWORD_FILE = "postgres.password";

    private static final String SUPERUSER = "postgres";
    private static final String CLUSTER = "postgres";
    private static final String STAGING = "postgres.restoring";
    private static final String PID_FILE = "postmaster.pid";
    private static final int PORT_LINE = 3;
    private static final String SETTINGS = "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=on"
            + " -c synchronous_commit=on -c shared_buffers=256MB -c max_wal_size=2GB -c jit=off"
            // A failed statement's parameters could be live cards.
            + " -c log_error_verbosity=terse -c log_checkpoints=off";

    private final DataFolder folder;
    private final FileChannel lock;
    private final PostgresPrograms programs;
    private final Path cluster;
    private final int port;
    private String password = "";
    private boolean closed;

    private EmbeddedPostgres(DataFolder folder, FileChannel lock, String cluster, Environment settings)
            throws IOException {
        this.folder = folder;
        this.lock = lock;
        this.programs = PostgresPrograms.in(folder, settings);
        this.cluster = folder.resolve(cluster);
        this.port = Ports.freeOnLoopback();
    }

    public static boolean isIn(Path folder) {
        return Files.isDirectory(folder.resolve(CLUSTER));
    }

    /** The login to the folder's server, if another process has one running. */
    public static Optional<DatabaseLogin> runningIn(DataFolder folder) throws IOException {
        List<String> pidFile = pidFile(folder.resolve(CLUSTER));
        return pidFile.size() > PORT_LINE && PostgresProcesses.of(folder).include(pidFile.get(0))
                ? Optional.of(superuser(Integer.parseInt(pidFile.get(PORT_LINE)), passwordIn(folder)))
                : Optional.empty();
    }

    public static EmbeddedPostgres start(DataFolder folder) {
        return start(folder, new StandardEnvironment());
    }

    static EmbeddedPostgres start(DataFolder folder, Environment settings) {
        return open(folder, CLUSTER, settings, EmbeddedPostgres::launch);
    }

    /** Starts an empty staging server beside the folder's own. Closing discards it unless it was promoted. */
    public static EmbeddedPostgres startStaging(DataFolder folder) {
        return open(folder, STAGING, new StandardEnvironment(), EmbeddedPostgres::launch);
    }

    /** Gives a database whose password file is lost a new one. Whoever can read its files may do so. */
    public static void resetPassword(DataFolder folder) {
        open(folder, CLUSTER, new StandardEnvironment(), EmbeddedPostgres::setNewPassword)
                .close();
    }

    private static EmbeddedPostgres open(DataFolder folder, String cluster, Environment settings, Step first) {
        try {
            FileChannel lock = FileChannel.open(folder.resolve("postgres.lock"), CREATE, WRITE);
            try {
                claim(lock, folder);
                EmbeddedPostgres server = new EmbeddedPostgres(folder, lock, cluster, settings);
                first.take(server);
                return server;
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw FullDisk.behind(e, folder.path())
                    .orElseGet(() -> StartFailure.temporary(
                            "The embedded PostgreSQL did not start in %s (%s); see postgres.log there, or set SPRING_DATASOURCE_URL."
                                    .formatted(folder.path(), e.getMessage()),
                            e));
        }
    }

    public DatabaseLogin superuser() {
        return superuser(port, password);
    }

    /** Stops this staging server and makes it the folder's own. Returns where the previous one was moved. */
    public Optional<Path> promote() throws IOException {
        Path own = folder.resolve(CLUSTER);
        stopIfRunning(cluster);
        Optional<Path> aside = Optional.empty();
        if (Files.exists(own)) {
            stopIfRunning(own);
            aside = Optional.of(Files.createTempDirectory(folder.path(), "postgres.replaced-"));
            Files.move(own, aside.get(), ATOMIC_MOVE);
        }
        Files.move(cluster, own, ATOMIC_MOVE);
        DataFolder.flush(folder.path());
        return aside;
    }

    /** Restarts the server on the same port if it has died, and returns whether it had. */
    synchronized boolean restartIfDead() throws IOException {
        if (closed || isRunning(cluster)) {
            return false;
        }
        // Never a new, empty one in place of a database that has vanished with its disk.
        endLeftoverProcesses();
        startServer();
        return true;
    }

    @Override
    public synchronized void close() {
        closed = true;
        try (lock) {
            stopIfRunning(cluster);
            discardStaging();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DatabaseLogin superuser(int port, String password) {
        return new DatabaseLogin("jdbc:postgresql://127.0.0.1:%d/postgres".formatted(port), SUPERUSER, password);
    }

    private void discardStaging() throws IOException {
        stopIfRunning(folder.resolve(STAGING));
        FileSystemUtils.deleteRecursively(folder.resolve(STAGING));
    }

    private static String passwordIn(DataFolder folder) {
        if (isIn(folder.path())) {
            folder.requireSecret(PASSWORD_FILE, "loses nothing");
        }
        return folder.keep(PASSWORD_FILE, DatabaseLogins::password);
    }

    /** In single-user mode, which asks for no password. The file comes last, so a run that is cut short can be repeated. */
    private void setNewPassword() throws IOException {
        endLeftoverProcesses();
        programs.requireVersionOf(cluster);
        password = DatabaseLogins.password();
        String change = "ALTER ROLE %s PASSWORD '%s'%n".formatted(SUPERUSER, password);
        programs.runWithInput(
                change, "postgres", "--single", "-D", cluster.toString(), "--exit_on_error=on", "postgres");
        folder.replace(PASSWORD_FILE, password + "\n");
    }

    private void launch() throws IOException {
        password = passwordIn(folder);
        endLeftoverProcesses();
        discardStaging();
        if (Files.notExists(cluster)) {
            initialise();
        }
        programs.requireVersionOf(cluster);
        programs.removeOthers(folder);
        startServer();
    }

    /** A killed server's busy sessions live on, and no new server can start while they hold its memory. */
    private void endLeftoverProcesses() throws IOException {
        stopIfRunning(folder.resolve(CLUSTER));
        PostgresProcesses.of(folder).endAll();
    }

    private void startServer() throws IOException {
        try {
            String log = folder.resolve("postgres.log").toString();
            String options = SETTINGS + " -p " + port;
            programs.run("pg_ctl", "start", "-D", cluster.toString(), "-w", "-t", "600", "-l", log, "-o", options);
        } catch (IOException e) {
            // Ctrl-C ends pg_ctl, but not the server that it has begun.
            stopIfRunning(cluster);
            throw e;
        }
    }

    private void initialise() throws IOException {
        Path temporary = folder.resolve("postgres.draft");
        FileSystemUtils.deleteRecursively(temporary);
        programs.run(
                "initdb",
                "--pgdata=" + temporary,
                "--username=" + SUPERUSER,
                "--pwfile=" + folder.resolve(PASSWORD_FILE),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums");
        Files.move(temporary, cluster, ATOMIC_MOVE);
    }

    /** Also clears up after a killed service, whose server may live on, or be dead with its process id reused. */
    private void stopIfRunning(Path which) throws IOException {
        if (isRunning(which)) {
            programs.run("pg_ctl", "stop", "-D", which.toString(), "-w", "-t", "600", "-m", "fast");
        } else {
            Files.deleteIfExists(which.resolve(PID_FILE));
        }
    }

    private boolean isRunning(Path which) throws IOException {
        List<String> pidFile = pidFile(which);
        return !pidFile.isEmpty() && PostgresProcesses.of(folder).include(pidFile.get(0));
    }

    /** The lines of a running server's pid file, starting with its process id. */
    private static List<String> pidFile(Path cluster) throws IOException {
        try {
            return Files.readAllLines(cluster.resolve(PID_FILE), ISO_8859_1);
        } catch (NoSuchFileException stopped) {
            return List.of();
        }
    }

    private static void claim(FileChannel lock, DataFolder folder) throws IOException {
        boolean claimed;
        try {
            claimed = lock.tryLock() != null;
        } catch (OverlappingFileLockException byThisProcess) {
            claimed = false;
        }
        if (!claimed) {
            throw StartFailure.temporary(
                    "Another ledger is running on %s; stop it, or name another folder with --data."
                            .formatted(folder.path()),
                    null);
        }
    }

    private interface Step {
        void take(EmbeddedPostgres server) throws IOException;
    }
}
