package org.pitledger.service.faults;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.pitledger.service.testing.TestPostgres;

/** A PostgreSQL server that no other test shares, so that it can be killed. Each start takes a new port. */
final class Postgres implements AutoCloseable {
    private final DataFolder folder = DataFolder.at(TestPostgres.newFolder());
    private volatile EmbeddedPostgres server = EmbeddedPostgres.start(folder);

    DatabaseLogin superuser() {
        return server.superuser();
    }

    int port() {
        return URI.create(superuser().url().substring("jdbc:".length())).getPort();
    }

    /** As {@code kill -9} does to all its processes, so that what it had not yet written is gone. */
    void kill() {
        ProcessHandle first = ProcessHandle.of(pid()).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(first), first.children()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> all.stream().allMatch(one -> one.info().command().isEmpty()));
    }

    void startAgain() {
        server.close();
        server = EmbeddedPostgres.start(folder);
    }

    @Override
    public void close() {
        server.close();
    }

    private long pid() {
        try {
            return Long.parseLong(Files.readAllLines(folder.resolve("postgres/postmaster.pid"))
                    .get(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
