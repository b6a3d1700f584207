package org.pitledger.service.accounting.totals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.service.testing.ApprovedCorrections;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;

class FlaggedShiftsTest {
    private final TestLedger ledger = TestLedger.shared();
    private final FlaggedShifts flagged = ledger.bean(FlaggedShifts.class);
    private final String table = Hands.newId("T");
    private final String stream = Hands.newId("shift");
    private final Shifts shift = Shifts.open(stream, table, "2026-03-07T18:00:00-08:00");

    @Test
    void playInAShiftThatIsNotYetCountedRecomputesNothing() {
        ledger.record(shift.events());
        ledger.record(Shifts.open(Hands.newId("uncounted"), Hands.newId("T"), "2026-03-07T18:00:00-08:00")
                .close("2026-03-08T02:00:00-08:00", 10_000_00)
                .events());
        List<DropAndHold> before = flagged.all();

        ledger.record(round());
        ledger.record(shift.then(new BuyInRecorded(100_00, null)).events());

        assertThat(flagged.all()).isNotEmpty().isSameAs(before);
    }

    @Test
    void aCountALateRoundAndACorrectionEachShowAtOnce() {
        ledger.record(shift.close("2026-03-08T02:00:00-08:00", 9_000_00).events());
        assertThat(findings()).containsExactly("count-missing null");

        ledger.record(shift.drop(0).events());
        assertThat(findings()).containsExactly("unexplained-win -100000");

        ledger.record(round());
        assertThat(findings()).containsExactly("unexplained-win -97000");

        new ApprovedCorrections(ledger, stream).paying(970_00, stream, "2026-03-07", table);
        assertThat(findings()).isEmpty();
    }

    @Test
    void soDoesABuyInAfterACount() {
        ledger.record(shift.then(new DropCounted("C-1", 0)).events());
        assertThat(findings()).isEmpty();

        ledger.record(shift.then(new BuyInRecorded(100_00, null)).events());

        assertThat(findings()).containsExactly("buy-in-mismatch -10000");
    }

    private List<Event> round() {
        return Hands.round(Hands.newId("round")).table(table).events();
    }

    private List<String> findings() {
        return flagged.all().stream()
                .filter(row -> row.stream().equals(stream))
                .flatMap(row -> row.findings().stream())
                .map(finding -> finding.code().id() + " " + finding.cents())
                .toList();
    }
}
