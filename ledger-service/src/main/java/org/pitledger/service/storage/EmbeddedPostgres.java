package org.pitledger.service.storage;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** A durable PostgreSQL server of the ledger's own, on loopback, that asks everyone for a password. */
public final class EmbeddedPostgres implements AutoCloseable {

    private static final String SUPERUSER = "postgres";
    private static final String PASSWORD_FILE = "postgres.password";
    private static final String SETTINGS = "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=on"
            + " -c synchronous_commit=on -c shared_buffers=256MB -c max_wal_size=2GB -c jit=off"
            // A failed statement's parameters could be live cards.
            + " -c log_error_verbosity=terse -c log_checkpoints=off";

    private final DataFolder folder;
    private final FileChannel lock;
    private final PostgresPrograms programs;
    private final Path cluster;
    private final String password;
    private final int port;

    private EmbeddedPostgres(DataFolder folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        this.programs = PostgresPrograms.in(folder);
        this.cluster = folder.resolve("postgres");
        this.password = folder.keep(PASSWORD_FILE, () -> Secrets.ofBytes(24));
        this.port = freePort();
    }

    public static EmbeddedPostgres start(DataFolder folder) {
        try {
            FileChannel lock = FileChannel.open(folder.resolve("postgres.lock"), CREATE, WRITE);
            try {
                claim(lock, folder);
                EmbeddedPostgres server = new EmbeddedPostgres(folder, lock);
                server.launch();
                return server;
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new StartFailure(
                    "The embedded PostgreSQL did not start in %s (%s); see postgres.log there, or set SPRING_DATASOURCE_URL."
                            .formatted(folder.path(), e.getMessage()),
                    e);
        }
    }

    public Login superuser() {
        return new Login("jdbc:postgresql://127.0.0.1:%d/postgres".formatted(port), SUPERUSER, password);
    }

    @Override
    public void close() {
        try (lock) {
            stopIfRunning();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void launch() throws IOException {
        if (Files.notExists(cluster)) {
            initialise();
        }
        stopIfRunning();
        try {
            String log = folder.resolve("postgres.log").toString();
            String options = SETTINGS + " -p " + port;
            programs.run("pg_ctl", "start", "-D", cluster.toString(), "-w", "-t", "600", "-l", log, "-o", options);
        } catch (IOException e) {
            // Ctrl-C ends pg_ctl, but not the server that it has begun.
            stopIfRunning();
            throw e;
        }
    }

    private void initialise() throws IOException {
        Path draft = folder.resolve("postgres.draft");
        FileSystemUtils.deleteRecursively(draft);
        programs.run(
                "initdb",
                "--pgdata=" + draft,
                "--username=" + SUPERUSER,
                "--pwfile=" + folder.resolve(PASSWORD_FILE),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums");
        Files.move(draft, cluster, ATOMIC_MOVE);
    }

    /** Also clears up after a killed service, whose server may live on, or be dead with its process id reused. */
    private void stopIfRunning() throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        if (Files.notExists(pidFile)) {
            return;
        }
        if (isThisServer(Files.readString(pidFile).lines().findFirst().orElse(""))) {
            programs.run("pg_ctl", "stop", "-D", cluster.toString(), "-w", "-t", "600", "-m", "fast");
        } else {
            Files.deleteIfExists(pidFile);
        }
    }

    private boolean isThisServer(String pid) throws IOException {
        String home = folder.path().toRealPath() + "/postgres-";
        return pid.matches("\\d{1,10}")
                && ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(process -> process.info().command())
                        .filter(command -> command.startsWith(home))
                        .isPresent();
    }

    private static void claim(FileChannel lock, DataFolder folder) throws IOException {
        boolean claimed;
        try {
            claimed = lock.tryLock() != null;
        } catch (OverlappingFileLockException byThisProcess) {
            claimed = false;
        }
        if (!claimed) {
            throw new StartFailure("Another ledger is running on %s; stop it, or name another folder with --data."
                    .formatted(folder.path()));
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
