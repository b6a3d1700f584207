package org.pitledger.service.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

/** What corrections do to the reports. */
class CorrectedBooksTest {
    private static final Caller FIRST = Caller.of("first", Role.SURVEILLANCE, Role.ACCOUNTING);
    private static final String PUSHED = "{\"type\":\"WagerSettled\",\"seat\":3,\"wager\":\"ante\",\"netCents\":0}";

    private final TestLedger ledger = TestLedger.shared();
    private final Api owner = ledger.owner();
    private final Corrections corrections = ledger.bean(Corrections.class);
    private final String table = Hands.newId("T");
    private final String round = Hands.newId("booked");
    private final String dealtIn = Hands.newId("shift");
    private final String next = Hands.newId("shift");

    /** The dealer pays $40 where $30 was owed, and the next day's rack is $10 up for the chips given back. */
    @BeforeEach
    void playTwoShifts() {
        ledger.record(Stream.of(
                        Shifts.open(dealtIn, table, "2026-03-07T18:00:00-08:00")
                                .close("2026-03-08T01:00:00-08:00", 9_960_00)
                                .drop(0)
                                .events(),
                        Hands.round(round).table(table).overpaid().events(),
                        Shifts.open(next, table, "2026-03-08T18:00:00-07:00")
                                .close("2026-03-09T01:00:00-07:00", 10_010_00)
                                .drop(0)
                                .events())
                .flatMap(List::stream));
    }

    @Test
    void anAdjustmentLandsInTheShiftInWhichTheChipsMoved() {
        String id = corrections
                .adjust(round, new Payment(-10_00, 3, next, null), "Given back.", FIRST)
                .id();
        assertThat(shift(next).path("unexplainedCents").asLong()).isEqualTo(10_00);

        approve(id);

        assertThat(shift(next).path("unexplainedCents").asLong()).isZero();
        assertThat(shift(next).path("dealerErrorCents").asLong()).isEqualTo(10_00);
        assertThat(shift(dealtIn).path("recordedWinCents").asLong()).isEqualTo(-40_00);
        assertThat(owner.get("/reports/corrections?to=2026-03-07").text()).doesNotContain(id);
    }

    @Test
    void anAmendedPayoutRestatesItsDay() {
        replace(round, 9, PUSHED);

        assertThat(shift(dealtIn).path("recordedWinCents").asLong()).isEqualTo(-30_00);
    }

    @Test
    void theReplayToolRestatesARoundFromItsEntries() {
        replace(round, 9, PUSHED);

        assertThat(ledger.replay("verify", "--table", table, "--format", "json").out())
                .contains("\"verdict\":\"correct\",\"originalVerdict\":\"mispaid\"");
        assertThat(ledger.replay("show", round).out())
                .containsSubsequence("Verdict: mispaid", "Mistyped.", "Verdict: correct");
    }

    @Test
    void anAmendedCountKeepsTheOriginalBesideIt() {
        replace(next, 3, "{\"type\":\"DropCounted\",\"counter\":\"C-2\",\"amountCents\":500}");

        assertThat(shift(next).path("dropCents").asLong()).isEqualTo(5_00);
        assertThat(shift(next).at("/originalEvents/3/amountCents").asLong(-1)).isZero();
        assertThat(shift(next).at("/corrections/0/reason").asString()).isEqualTo("Mistyped.");
    }

    private void replace(String stream, int seq, String event) {
        var edit = new RequestedEdit(Edit.Action.REPLACE, seq, event);
        approve(corrections.amend(stream, List.of(edit), "Mistyped.", FIRST).id());
    }

    private void approve(String id) {
        owner.post("/corrections/" + id + "/approve").ok();
        ledger.awaitCurrent();
    }

    private JsonNode shift(String id) {
        return owner.get("/shifts/" + id).ok();
    }
}
