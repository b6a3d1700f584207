package org.pitledger.service.audit.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;

class AuditPageIT {
    private static final TestLedger LEDGER = TestLedger.shared();
    private static final String DAYS = "from=2018-02-03&to=2018-02-03";

    @RegisterExtension
    final Browser browser = new Browser();

    @BeforeAll
    static void deal() {
        LEDGER.record(IntStream.range(0, 12)
                .mapToObj(number -> Hands.round("audited-" + number)
                        .table("audited")
                        .at("2018-02-03T21:%02d:00-08:00".formatted(number)))
                .flatMap(hand -> hand.overpaid().events().stream()));
    }

    @Test
    void anAuditorReplaysASampleAndTakesAwayTheWorkpaperCheckpointAndKey() throws IOException {
        browser.at(LEDGER).signInAs(Role.AUDITOR).theme("dark").check();
        assertThat(browser.text()).contains("5 Card Pursuit, paid as printed, favours the player.");
        VerifierKey key = VerifierKey.parse(
                Files.readString(browser.download("Download the key")).strip());
        String checkpoint = Files.readString(browser.download("Download the checkpoint"));
        assertThat(Checkpoint.open(checkpoint, key).size()).isEqualTo(LEDGER.size());

        browser.type("First gaming day", "2018-02-03").type("Last gaming day", "2018-02-03");
        browser.type("Sample size", "3")
                .type("Seed", "42")
                .follow("Replay")
                .awaitText("#run", "agrees")
                .check();
        assertThat(browser.text(".stats")).contains("of 12 hands", "$30.00");

        try (InputStream file = Files.newInputStream(browser.download("Download the workpaper"));
                var workbook = new ReadableWorkbook(file)) {
            // The lowest three by: printf %s 42:audited-N | sha256sum
            assertThat(workbook.findSheet("Hands").orElseThrow().read().stream().map(row -> row.getCellText(0)))
                    .filteredOn(cell -> cell.startsWith("audited-"))
                    .containsExactlyInAnyOrder("audited-7", "audited-8", "audited-9");
        }
    }

    @Test
    void aStoredVerdictThatTheLogDoesNotBearOutIsFound() {
        String schema = LEDGER.asSuperuser()
                .sql("SELECT name || '_' || generation FROM projection WHERE name = 'verdicts' AND state = 'live'")
                .query(String.class)
                .single();
        String change = "UPDATE " + schema + ".round SET overpaid_cents = ? WHERE round = 'audited-5'";
        LEDGER.asSuperuser().sql(change).param(0).update();
        try {
            browser.at(LEDGER)
                    .signInAs(Role.AUDITOR)
                    .open("/audit/replay?" + DAYS)
                    .awaitText("#run", "differs from the log on 1 hand");
            assertThat(browser.text("tr.marked")).contains("audited-5", "$10.00");
        } finally {
            LEDGER.asSuperuser().sql(change).param(10_00).update();
        }
    }

    @Test
    void aPlanThatIsWrongComesBackOnItsForm() {
        Reply refused = LEDGER.people()
                .signedIn(Role.AUDITOR)
                .get("/audit/replay?from=2018-02-03&to=2018-01-01&sample=5&seed=%24(x)");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text()).contains("This is before the first day.", "is not an id");
    }
}
