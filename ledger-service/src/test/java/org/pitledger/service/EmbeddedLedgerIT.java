package org.pitledger.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Database;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.platform.storage.FullDisk;
import org.pitledger.service.platform.storage.Ports;
import org.pitledger.service.platform.storage.StartFailure;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestPostgres;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The service as {@code bin/ledger serve} runs it when no database is named. */
class EmbeddedLedgerIT {
    private final DataFolder folder = DataFolder.at(TestPostgres.newFolder().resolve("card room é"));

    @Test
    void itsDatabaseIsDurableAndPrivateAndKeepsTheRoundsAndTheGamingDayForTheNextStart() throws IOException {
        try (Ledger first = start("Europe/London")) {
            owner(first)
                    .send(Hands.round("R1").at("2026-03-07T06:00:00Z").events())
                    .ok();

            assertIsDurableAndPrivate(first.beans().getBean(Database.class).runtime());
            assertThatThrownBy(() -> start("Europe/London"))
                    .isInstanceOf(StartFailure.class)
                    .hasMessageStartingWith("Another ledger is running on");
        }
        assertThatThrownBy(() -> start("Asia/Macau"))
                .isInstanceOf(StartFailure.class)
                .hasMessageContaining("Europe/London");
        assertThat(folder.resolve("postgres/postmaster.pid")).doesNotExist();

        try (Ledger second = Ledger.start(folder, Map.of("server.port", 0, "spring.datasource.url", ""))) {
            assertThat(owner(second).get("/rounds/R1").ok().get("day").asString())
                    .isEqualTo("2026-03-07");
        }
    }

    @Test
    void anOutsideDatabaseThatRefusesGetsOneSentenceWithoutThePassword() {
        String url = TestPostgres.superuser().to("postgres", null, null).url();

        assertThatThrownBy(
                        () -> Ledger.start(folder, Map.of("spring.datasource.url", url + "?user=nobody&password=hush")))
                .isInstanceOf(StartFailure.class)
                .message()
                .startsWith("The database at " + url + " cannot be used")
                .hasLineCount(1)
                .doesNotContain("hush");
    }

    @Test
    void aDatabaseThatIsAwayMayBeThereAtTheNextStartButAWrongPasswordWillNotMend() {
        String away = "jdbc:postgresql://127.0.0.1:%d/ledger".formatted(Ports.freeOnLoopback());
        String refusing = TestPostgres.superuser().to("postgres").url() + "?user=nobody&password=hush";

        assertThat(Stream.of(away, refusing)
                        .map(url -> catchThrowableOfType(
                                StartFailure.class, () -> Ledger.start(folder, Map.of("spring.datasource.url", url)))))
                .extracting(StartFailure::isTemporary)
                .containsExactly(true, false);
    }

    @Test
    void aFullDiskIsNamedAsTheCause() {
        var failure = new IOException("initdb said: could not write to file: No space left on device");

        assertThat(FullDisk.behind(failure, folder.path()).orElseThrow())
                .hasMessageStartingWith("The disk that holds " + folder.path() + " is full");
        assertThat(FullDisk.behind(new IOException("Input/output error"), folder.path()))
                .isEmpty();
    }

    private void assertIsDurableAndPrivate(DatabaseLogin runtime) throws IOException {
        assertThat(JdbcClient.create(runtime.connections())
                        .sql(
                                "SELECT setting FROM pg_settings WHERE name IN ('fsync', 'synchronous_commit', 'full_page_writes')")
                        .query(String.class)
                        .list())
                .containsExactly("on", "on", "on");
        assertThatThrownBy(() -> runtime.to("postgres", "postgres", "guess")
                        .connections()
                        .getConnection())
                .hasMessageContaining("password authentication failed");
        assertThat(Files.getPosixFilePermissions(folder.resolve("owner.token")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    private Ledger start(String zone) {
        return Ledger.start(folder, Map.of("server.port", 0, "spring.datasource.url", "", "pitledger.zone", zone));
    }

    private Api owner(Ledger ledger) throws IOException {
        return new Api(
                ledger.address(),
                Files.readString(folder.resolve("owner.token")).strip());
    }
}
