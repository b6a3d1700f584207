package org.pitledger.service.surveillance.disputes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.corrections.Corrections;
import org.pitledger.service.corrections.Payment;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class DisputesTest {
    private static final Caller FIRST = Caller.of("first", Role.SURVEILLANCE);
    private static final Caller SECOND = Caller.of("second", Role.SURVEILLANCE);

    private final TestLedger ledger = TestLedger.shared();
    private final Api owner = ledger.owner();
    private final Corrections corrections = ledger.bean(Corrections.class);
    private final String round = Hands.newId("disputed");
    private final List<Event> overpaid = Hands.round(round).overpaid().events();

    @Test
    void aDisputeGoesFromClaimToMoneyRecovered() {
        ledger.record(overpaid);
        String dispute = open("The Ante was <b>paid</b>.");
        assertThat(open("The Ante was <b>paid</b>.")).isEqualTo(dispute);
        String note = "{\"note\":\"In view.\",\"camera\":\"PTZ 14\",\"footageAt\":\"2026-03-07T21:15:40-08:00\"}";
        owner.post(dispute + "/notes", note).ok();
        owner.post(dispute + "/notes", note).ok();
        String closing = "{\"outcome\":\"upheld\",\"netCents\":-1000}";

        owner.post(dispute + "/close", closing).problem(409, "finding-needed");
        owner.post(dispute + "/finding", "{\"finding\":\"It should have pushed.\"}")
                .ok();
        owner.post(dispute + "/close", closing).problem(409, "adjustment-needed");
        corrections.adjust(round, new Payment(-10_00, 3, null, null), "Given back.", FIRST);
        owner.post(dispute + "/close", closing).problem(409, "approval-needed");
        corrections.approve(round + ".1", SECOND);
        owner.post(dispute + "/close", closing).ok();

        JsonNode report = owner.get(dispute).ok();
        assertThat(report.path("claim").asString()).isEqualTo("The Ante was <b>paid</b>.");
        assertThat(report.path("notes")).hasSize(1);
        assertThat(report.at("/notes/0/footageAt").asString()).isEqualTo("2026-03-07T21:15:40-08:00");
        assertThat(report.at("/settlement/adjustments/0").asString()).isEqualTo(round + ".1");
        assertThat(report.at("/verdict/verdict").asString()).isEqualTo("mispaid");
        assertThat(owner.get("/disputes?status=closed").ok().at("/rows/0/id").asString())
                .isEqualTo(round + ".1");
        owner.post(dispute + "/notes", note).problem(409, "already-closed");
    }

    @Test
    void twoDisputesCannotClaimTheSameMoney() {
        ledger.record(overpaid);
        String first = open("One guest.");
        String second = open("Another.");
        corrections.approve(
                corrections
                        .adjust(round, new Payment(5_00, null, null, null), "Goodwill.", FIRST)
                        .id(),
                SECOND);
        String withdrawn = "{\"outcome\":\"withdrawn\"}";

        assertThat(owner.post(first + "/close", withdrawn)
                        .ok()
                        .at("/settlement/netCents")
                        .asLong())
                .isEqualTo(5_00);
        owner.post(second + "/close", "{\"outcome\":\"withdrawn\",\"adjustments\":[\"" + round + ".1\"]}")
                .problem(400, "invalid-parameter");
        assertThat(owner.post(second + "/close", withdrawn)
                        .ok()
                        .at("/settlement/netCents")
                        .asLong())
                .isZero();
    }

    @Test
    void aDisputeThatStopsTheGameShowsWhatWouldBeOwedOnlyOnceTheCardsAreNoSecret() {
        ledger.record(overpaid.subList(0, 8));
        String dispute = open("Stop the game.");
        assertThat(owner.get(dispute).ok().path("ifClosedNow").isNull()).isTrue();
        assertThat(owner.get(dispute).text()).doesNotContain("kings", "Qd");

        ledger.record(overpaid.subList(8, 10));

        assertThat(owner.get(dispute)
                        .ok()
                        .at("/ifClosedNow/wagers/1/owedNetCents")
                        .asLong())
                .isEqualTo(30_00);
    }

    @Test
    void anAuditorReadsADisputeAndAccountingDoesNotSeeIt() {
        ledger.record(overpaid);
        open("A claim.");
        Disputes disputes = ledger.bean(Disputes.class);
        Caller auditor = Caller.of("auditor", Role.AUDITOR);
        Caller accountant = Caller.of("accountant", Role.ACCOUNTING);

        assertThat(disputes.report(round + ".1", auditor).dispute().claim()).isEqualTo("A claim.");
        assertThatThrownBy(() -> disputes.review(round + ".1", "Mine.", auditor))
                .hasMessageContaining("role surveillance");
        assertThatThrownBy(() -> disputes.get(round + ".1", accountant)).hasMessageContaining("role surveillance");
        owner.get("/disputes/" + round + ".2").problem(404, "not-found");
        owner.post("/disputes", "{\"stream\":\"_settings\",\"claim\":\"x\"}").problem(404, "not-found");
    }

    private String open(String claim) {
        String request = "{\"stream\":\"%s\",\"claim\":\"%s\",\"seat\":3}".formatted(round, claim);
        return "/disputes/" + owner.post("/disputes", request).ok().path("id").asString();
    }
}
