package org.pitledger.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.service.platform.storage.LedgerAtUrl.soon;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.pitledger.service.log.tree.LogIntegrity;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.TestPostgres;

/** A primary and its streaming standby, both named in the ledger's URL. */
class StandbyIT {
    private final DataFolder folder = DataFolder.at(TestPostgres.newFolder());

    @Test
    void theLedgerFollowsThePrimaryThroughARestartAndASwitchover() throws IOException {
        try (var first = SystemPostgres.primary();
                var second = first.newStandby();
                var ledger = new LedgerAtUrl(
                        folder,
                        "jdbc:postgresql://%s,%s/ledger".formatted(first.host(), second.host()),
                        DatabaseLogins.provide(first.superuser(), "ledger", folder))) {
            ledger.assertItRecordsAndHasLostNothing();

            first.stop();
            assertThat(ledger.sendARound()).isEqualTo(503);
            soon().until(() -> !ledger.isReady());
            assertThat(Meters.of(ledger.owner()).get("pitledger_log_entries")).isNaN();
            first.start();
            ledger.assertItRecordsAndHasLostNothing();

            // The old primary keeps its connections open, but no longer writes.
            first.sql("ALTER SYSTEM SET default_transaction_read_only = on").update();
            first.sql("SELECT pg_reload_conf()").query().singleRow();
            soon().until(() -> !ledger.isReady());
            awaitReplay(first, second);
            second.promote();
            ledger.assertItRecordsAndHasLostNothing();
        }
    }

    @Test
    void aStandbyThatLagsIsNotMistakenForALogThatWasPutBack() throws IOException {
        try (var primary = SystemPostgres.primary();
                var standby = primary.newStandby();
                var ledger = new LedgerAtUrl(
                        folder,
                        "jdbc:postgresql://%s,%s/ledger?targetServerType=any&hostRecheckSeconds=0"
                                .formatted(primary.host(), standby.host()),
                        DatabaseLogins.provide(primary.superuser(), "ledger", folder))) {
            awaitReplay(primary, standby);
            standby.sql("SELECT pg_wal_replay_pause()").query().singleRow();
            ledger.assertItRecordsAndHasLostNothing();
            long size = ledger.owner().get("/status").ok().get("events").asLong();

            primary.stop();
            soon().until(() ->
                    ledger.owner().get("/status").json().path("events").asLong(size) < size);
            int checkpoint = ledger.owner().get("/log/checkpoint").status();

            assertThat(ledger.bean(LogIntegrity.class).haltReason()).isEmpty();
            assertThat(checkpoint).isEqualTo(503);
            soon().until(() -> !ledger.isReady());
            primary.start();
            ledger.assertItRecordsAndHasLostNothing();
        }
    }

    private static void awaitReplay(SystemPostgres primary, SystemPostgres standby) {
        String written =
                primary.sql("SELECT pg_current_wal_lsn()").query(String.class).single();
        soon().until(() -> standby.sql("SELECT pg_last_wal_replay_lsn() >= CAST(? AS pg_lsn)")
                .param(written)
                .query(Boolean.class)
                .single());
    }
}
