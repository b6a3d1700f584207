package org.pitledger.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.service.platform.storage.LedgerAtUrl.soon;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pitledger.service.testing.Programs;
import org.pitledger.service.testing.TestPostgres;
import org.springframework.jdbc.core.simple.JdbcClient;

/** PgBouncer in transaction mode, where nothing that a session has set or prepared reaches its next transaction. */
class PgBouncerIT {
    private static final String NAME = "pooled";

    private final Path program = Programs.require("pgbouncer");
    private final DataFolder folder = DataFolder.at(TestPostgres.newFolder());
    private final DatabaseLogins logins = DatabaseLogins.provide(TestPostgres.superuser(), NAME, folder);
    private final JdbcClient server =
            JdbcClient.create(TestPostgres.superuser().to(NAME).connections());
    private final int port = Ports.freeOnLoopback();
    private final String url = "jdbc:postgresql://127.0.0.1:%d/%s".formatted(port, NAME);
    private Process pgbouncer;

    @BeforeEach
    void startPgBouncer() throws IOException {
        Path home = TestPostgres.newFolder();
        URI direct = URI.create(logins.runtime().url().substring("jdbc:".length()));
        Files.writeString(home.resolve("users"), user(logins.runtime()) + user(logins.migrator()));
        Files.writeString(home.resolve("pgbouncer.ini"), """
                [databases]
                * = host=%s port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = users
                pool_mode = transaction
                server_reset_query_always = 1
                """.formatted(direct.getHost(), direct.getPort(), port));
        pgbouncer = Programs.unprivileged(program, "pgbouncer.ini")
                .directory(home.toFile())
                .redirectOutput(home.resolve("log").toFile())
                .start();
        soon().until(() -> Files.readString(home.resolve("log")), log -> log.contains("process up"));
    }

    @AfterEach
    void stopPgBouncer() {
        pgbouncer.destroyForcibly().onExit().join();
    }

    @Test
    void everyAppendWaitsForTheDiskAndCannotHoldTheLockForEver() throws IOException {
        server.sql("ALTER DATABASE pooled SET synchronous_commit = off").update();

        try (var ledger = new LedgerAtUrl(folder, url, logins)) {
            server.sql("""
                    CREATE TABLE seen (setting text);
                    CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS $$ BEGIN
                        INSERT INTO seen VALUES (current_setting('synchronous_commit')
                            || ', ' || current_setting('idle_in_transaction_session_timeout'));
                        RETURN NULL;
                    END $$;
                    CREATE TRIGGER note AFTER INSERT ON log_entry EXECUTE FUNCTION note()""").update();
            // The driver prepares a statement on the server at its fifth use.
            for (int round = 0; round < 30; round++) {
                assertThat(ledger.sendARound()).isEqualTo(200);
            }
            ledger.assertItRecordsAndHasLostNothing();
        }

        assertThat(server.sql("SELECT DISTINCT setting FROM seen")
                        .query(String.class)
                        .list())
                .containsExactly("on, 1min");
    }

    private static String user(DatabaseLogin login) {
        return "\"%s\" \"%s\"\n".formatted(login.user(), login.password());
    }
}
