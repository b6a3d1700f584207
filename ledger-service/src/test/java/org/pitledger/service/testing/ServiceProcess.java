package org.pitledger.service.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.app.cli.LedgerCommand;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Database;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.pitledger.service.platform.storage.Ports;

/** {@code bin/ledger serve} as a process of its own, which can be killed and started again on the same port. */
public final class ServiceProcess implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofMinutes(6);

    private final DataFolder folder;
    private final Map<String, String> environment;
    private final int port = Ports.freeOnLoopback();
    private final Path log = TestPostgres.newFolder().resolve("service.log");
    private Process process;

    /** With no database in the environment, it runs its embedded one. */
    public ServiceProcess(DataFolder folder, Map<String, String> environment) {
        this.folder = folder;
        this.environment = Map.copyOf(environment);
    }

    /** The environment that names an outside database. */
    public static Map<String, String> on(DatabaseLogins database) {
        return new HashMap<>(Map.of(
                "SPRING_DATASOURCE_URL", database.runtime().url(),
                "SPRING_DATASOURCE_USERNAME", database.runtime().user(),
                "SPRING_DATASOURCE_PASSWORD", database.runtime().password(),
                "SPRING_FLYWAY_USER", database.migrator().user(),
                "SPRING_FLYWAY_PASSWORD", database.migrator().password()));
    }

    /** A Java on the tests' class path, which inherits none of this machine's settings for a ledger. */
    public static ProcessBuilder java(Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("(SPRING|SERVER|PITLEDGER)_.*"));
        builder.environment().putAll(environment);
        return builder;
    }

    /** Returns at once, so that several can start together. */
    public ServiceProcess start() {
        String data = folder.path().toString();
        try {
            process = java(
                            environment,
                            LedgerCommand.class.getName(),
                            "serve",
                            "--json-logs",
                            "--data=" + data,
                            "--port=" + port)
                    .redirectOutput(Redirect.appendTo(log.toFile()))
                    .start();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ServiceProcess awaitReady() {
        await().atMost(TIMEOUT).pollInterval(Duration.ofMillis(250)).until(() -> !process.isAlive() || isReady());
        assertThat(process.isAlive()).as(this::log).isTrue();
        return this;
    }

    public boolean isReady() {
        try {
            return as(null).unchecked("GET", "/actuator/health/readiness", null, null)
                            .status()
                    == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    public boolean isListening() {
        try (var socket = new Socket("127.0.0.1", port)) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    /** Returns once the projections and the checkpoint have all of the log. */
    public void awaitCurrent() {
        await().atMost(TIMEOUT)
                .until(() -> owner().get("/status").json().path("behind").asLong(-1) == 0);
    }

    /** Its embedded database, as the administrator. */
    public DatabaseLogin database() {
        try {
            return EmbeddedPostgres.runningIn(folder).orElseThrow().to(Database.EMBEDDED_NAME);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@code kill -9} does to its embedded database's first process. */
    public void killDatabase() {
        String pid = text(folder.resolve("postgres/postmaster.pid"))
                .lines()
                .findFirst()
                .orElseThrow();
        ProcessHandle server = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        server.destroyForcibly();
        await().atMost(TIMEOUT).until(() -> server.info().command().isEmpty());
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + port);
    }

    public Api owner() {
        return as(text(folder.resolve(OwnerToken.FILE)).strip());
    }

    public Api as(String token) {
        return new Api(address(), token);
    }

    /** All that it has written, through every start. */
    public String log() {
        return text(log);
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    public void stall(Duration time) {
        Stall.of(process.toHandle(), time);
    }

    /** As {@code kill} does, which asks for a graceful stop. */
    public void askToStop() {
        process.destroy();
    }

    /** Gives the exit status. */
    public int awaitExit() {
        await().atMost(TIMEOUT).until(() -> !process.isAlive());
        return process.exitValue();
    }

    @Override
    public void close() {
        if (process != null) {
            try {
                askToStop();
                awaitExit();
            } finally {
                kill();
            }
        }
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
