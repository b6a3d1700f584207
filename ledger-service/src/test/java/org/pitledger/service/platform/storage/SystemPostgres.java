package org.pitledger.service.platform.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.pitledger.service.testing.Programs;
import org.pitledger.service.testing.TestPostgres;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A server run with the system's own programs, as a database team would run it. It keeps its port through restarts. */
final class SystemPostgres implements AutoCloseable {
    private final Path home = TestPostgres.newFolder();
    private final Path cluster = home.resolve("cluster");
    private final int port = Ports.freeOnLoopback();
    private final Path bin;
    private final String password;

    private SystemPostgres(Path bin, String password) {
        this.bin = bin;
        this.password = password;
    }

    static Path programs() throws IOException {
        return Programs.require("pg_ctl").toRealPath().getParent();
    }

    static SystemPostgres primary() throws IOException {
        var primary = new SystemPostgres(programs(), RandomSecrets.ofBytes(12));
        Path passwordFile = Files.writeString(primary.home.resolve("password"), primary.password);
        primary.run("initdb", "-U", "postgres", "-A", "scram-sha-256", "--pwfile", passwordFile, "-E", "UTF8", "-N");
        return primary.start();
    }

    SystemPostgres newStandby() {
        var standby = new SystemPostgres(bin, password);
        String source = "host=127.0.0.1 port=%d user=postgres password=%s".formatted(port, password);
        standby.run("pg_basebackup", "-d", source, "--write-recovery-conf", "--checkpoint=fast", "--no-sync");
        return standby.start();
    }

    String host() {
        return "127.0.0.1:" + port;
    }

    DatabaseLogin superuser() {
        return new DatabaseLogin("jdbc:postgresql://%s/postgres".formatted(host()), "postgres", password);
    }

    JdbcClient.StatementSpec sql(String statement) {
        return JdbcClient.create(superuser().connections()).sql(statement);
    }

    SystemPostgres start() {
        String options = "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -p " + port;
        run("pg_ctl", "start", "-w", "-t", "300", "-l", home.resolve("log"), "-o", options);
        return this;
    }

    void promote() {
        run("pg_ctl", "promote", "-w", "-t", "300");
    }

    void stop() {
        run("pg_ctl", "stop", "-w", "-t", "300", "-m", "fast");
    }

    @Override
    public void close() {
        if (Files.exists(cluster.resolve("postmaster.pid"))) {
            stop();
        }
    }

    private void run(String program, Object... arguments) {
        Object[] words = Stream.concat(Stream.of(bin.resolve(program), "-D", cluster), Stream.of(arguments))
                .toArray();
        try {
            Process process =
                    Programs.unprivileged(words).directory(home.toFile()).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
