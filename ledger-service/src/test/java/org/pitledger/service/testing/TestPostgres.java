package org.pitledger.service.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One real PostgreSQL server for the whole test run: in a container where Docker answers, else embedded. */
public final class TestPostgres {
    private static final Path SCRATCH = scratch();
    private static DatabaseLogin superuser;
    private static EmbeddedPostgres embedded;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(TestPostgres::clearUp));
    }

    private TestPostgres() {}

    public static synchronized DatabaseLogin superuser() {
        if (superuser == null) {
            superuser = hasDocker() ? inContainer() : embedded();
        }
        return superuser;
    }

    /** Asks only where a Docker engine could be, since asking takes seconds. */
    public static boolean hasDocker() {
        boolean possible = System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock"));
        return possible && DockerClientFactory.instance().isDockerAvailable();
    }

    /** An empty folder that is removed when the run ends. */
    public static Path newFolder() {
        try {
            return Files.createTempDirectory(SCRATCH, "data");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DatabaseLogin inContainer() {
        var container = new PostgreSQLContainer("postgres:17.12").withCommand("postgres", "-c", "max_connections=200");
        container.start();
        return new DatabaseLogin(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static DatabaseLogin embedded() {
        embedded = EmbeddedPostgres.start(DataFolder.at(newFolder()));
        return embedded.superuser();
    }

    private static Path scratch() {
        try {
            return Files.createTempDirectory("pit-ledger-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void clearUp() {
        TestLedger.closeShared();
        if (embedded != null) {
            embedded.close();
        }
        FileSystemUtils.deleteRecursively(SCRATCH.toFile());
    }
}
