package org.pitledger.service.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitledger.service.log.tree.Insider;
import org.pitledger.service.log.tree.RestoreAcceptance;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.testing.Auditor;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.Visitor;

class RestoreIT {
    private static final Instant NOW = Instant.parse("2026-03-09T17:00:00Z");

    private final TestLedger ledger = TestLedger.fresh();
    private final Insider insider = new Insider(ledger);
    private final Auditor auditor = new Auditor(ledger);

    @AfterEach
    void stop() {
        ledger.close();
    }

    @Test
    void afterARealLossTheLedgerHaltsUntilTheRestoreIsAcceptedAndEveryAuditReportsIt() {
        ledger.record(Hands.round("kept").events());
        Path beforeTheBackup = auditor.keepCheckpoint("before");
        insider.backUp();
        ledger.record(Hands.round("lost").events());
        Path lost = auditor.keepCheckpoint("lost");
        ledger.close();
        insider.putBack();

        ledger.start();
        assertThat(ledger.owner()
                        .send(Hands.round("later").events())
                        .problem(503, "log-halted")
                        .toString())
                .contains("older state", "accept-restore");
        var watcher = new Visitor(ledger.address());
        assertThat(watcher.get("/sign-in").text()).doesNotContain("halted");
        watcher.signIn("owner", ledger.ownerToken());
        assertThat(watcher.get("/floor").text()).contains("The ledger has halted", "older state");
        ledger.owner().get("/rounds/kept").ok();
        ledger.close();
        String origin =
                restore().accept("The disk failed.", false).orElseThrow().origin();
        ledger.start();
        ledger.record(Hands.round("later").events());

        assertThat(ledger.owner().get("/log/checkpoint").text()).startsWith(origin + "\n");
        assertThat(origin).contains("/restored-20260309");
        ledger.owner().get("/rounds/lost").problem(404, "not-found");
        auditor.prove("kept").passes("restored after a loss");
        auditor.audit("--since", beforeTheBackup).exposes("only grown", "has a break", "The disk failed.", "1 fault");
        auditor.audit("--since", lost, "--save", lost).exposes("was left as it is");
        auditor.audit("--since", lost, "--save", auditor.file("after")).exposes("has a break", "History was");
        auditor.audit("--since", auditor.file("after")).passes("has a break", "agree for 2 rounds");
    }

    @Test
    void anOperatorWhoRewritesHistoryAndSignsItAgainIsExposedOnlyByAKeptCheckpoint() throws IOException {
        ledger.record(Hands.round("R-1").overpaid().events());
        auditor.audit("--save", auditor.file("march")).passes("1 mispaid");
        ledger.close();

        insider.edit(insider.indexOf("R-1", 9), "\"netCents\":1000", "\"netCents\":0");
        insider.sealAgain();
        ledger.start();
        ledger.rebuild();
        ledger.record(Hands.round("R-2").events());

        auditor.audit().passes("2 correct", "could have rewritten");
        auditor.audit("--since", auditor.file("march")).exposes("History was rewritten and signed again");
    }

    @Test
    void aLostKeyStopsTheStartAndANewOneLosesNoEntry() throws IOException {
        ledger.record(Hands.round("R-1").events());
        Path before = auditor.keepCheckpoint("before");
        ledger.close();
        insider.run("DELETE FROM log_node");
        assertThat(restore().accept("Only hashes were damaged.", false)).isEmpty();
        Files.delete(ledger.folder().resolve("log.key"));

        assertThatThrownBy(ledger::start).hasMessageContaining("log.key is missing");
        assertThatThrownBy(() -> restore().accept("The key is lost.", false)).hasMessageContaining("--new-key");
        restore().accept("The key is lost.", true);
        ledger.start();

        auditor.audit().exposes("not signed by the key");
        new Auditor(ledger)
                .audit("--since", before, "--old-key", auditor.file("log.vkey"))
                .passes("only grown", "with a new key", "just those of the last checkpoint");
    }

    private RestoreAcceptance restore() {
        DatabaseLogin owner = ledger.superuser();
        Map<String, Object> settings = ledger.settings();
        return new RestoreAcceptance(
                ledger.folder(),
                new DatabaseLogin(owner.url(), (String) settings.get("spring.flyway.user"), (String)
                        settings.get("spring.flyway.password")),
                NOW);
    }
}
