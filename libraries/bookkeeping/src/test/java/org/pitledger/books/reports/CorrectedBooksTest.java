package org.pitledger.books.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.pitledger.books.reports.TestLog.march;

import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.books.accounts.CorrectionLine;
import org.pitledger.schemas.events.AccountingFact.DaySigned;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.CorrectionFact.AdjustmentProposed;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.CorrectionFact.CorrectionApproved;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.WagerSettled;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.verdicts.Verdict;

/** In shift S on the 7th, round R is on record as paid $25 where $10 was owed. */
class CorrectedBooksTest {
    private static final String DURING_S = "2026-03-07T20:00:00-08:00";

    private final TestLog log =
            new TestLog().open("S", "7 18:00").round("R", "7 20:00", 25_00).close("S", "7 23:00", 9_890_00, 100_00);

    @Test
    void anAmendmentRestatesTheOriginalDayAndKeepsTheOriginalFigures() {
        assertThat(log.shift("S").unexplainedCents()).isEqualTo(15_00);

        replace("R", 1, 3, DURING_S, new WagerSettled(1, "hole-card-bonus", 10_00));

        assertThat(log.shift("S").unexplainedCents()).isZero();
        assertThat(log.shift("S").dealerErrorCents()).isZero();
        assertThat(lines()).containsExactly("7 R.1 recorded-win -2500 -1000 1500", "7 R.1 overpaid 1500 0 -1500");
        assertThat(log.rows(Report.CORRECTIONS))
                .map(CorrectionLine::originalVerdict, CorrectionLine::proposedBy, CorrectionLine::approvedBy)
                .containsOnly(tuple(Verdict.MISPAID, "sim-1", "sim-2"));
    }

    @Test
    void eachAmendmentOfAShiftStartsFromTheOneBefore() {
        replace("S", 1, 1, "2026-03-07T23:00:00-08:00", new ShiftClosed(9_880_00));
        replace("S", 2, 1, "2026-03-07T23:00:00-08:00", new ShiftClosed(9_875_00));

        assertThat(log.shift("S").unexplainedCents()).isZero();
        assertThat(lines())
                .containsExactly(
                        "7 S.1 counted-win -1000 -2000 -1000",
                        "7 S.1 closer 989000 988000 -1000",
                        "7 S.2 counted-win -2000 -2500 -500",
                        "7 S.2 closer 988000 987500 -500");
    }

    @Test
    void aRoundMovedToAnotherDayShowsOnBothAndIsLateOnTheOneItLeft() {
        sign(7);

        replace(
                "R",
                1,
                0,
                "2026-03-06T20:00:00-08:00",
                log.history("R").events().get(0).fact());

        assertThat(lines())
                .filteredOn(line -> line.contains("recorded-win"))
                .containsExactly("6 R.1 recorded-win null -2500 -2500", "7 R.1 recorded-win -2500 null 2500");
        assertThat(log.rows(Report.SIGN_OFFS).get(0).lateStreams()).containsExactly("R");
    }

    @Test
    void anAdjustmentLandsInTheShiftWhereTheChipsMovedAndLeavesTheRoundsDayAlone() {
        log.open("Later", "9 18:00").close("Later", "9 23:00", 10_015_00, 0);
        sign(7);
        sign(9);

        log.pay("R", 1, -15_00, "Later", 9);

        assertThat(log.shift("Later").recordedWinCents()).isEqualTo(15_00);
        assertThat(log.shift("Later").dealerErrorCents()).isEqualTo(15_00);
        assertThat(log.shift("Later").unexplainedCents()).isZero();
        assertThat(log.shift("S").dealerErrorCents()).isEqualTo(-15_00);
        assertThat(lines()).containsExactly("9 R.1 recorded-win null null 1500");
        assertThat(log.rows(Report.SIGN_OFFS)).map(SignOff::lateStreams).containsExactly(List.of(), List.of("R"));
    }

    @Test
    void anAdjustmentCountsOnlyOnceASecondPersonApprovesAndThenOnce() {
        String corrections = CorrectionFact.streamOf("R");
        var proposal = new AdjustmentProposed(1, -15_00, 1, "S", march(7), "T1", "premium-holdem", "repaid", "sim-1");

        log.add(corrections, "8 09:00", proposal, new CorrectionApproved(1, "sim-1"));
        assertThat(log.shift("S").dealerErrorCents()).isEqualTo(-15_00);

        log.add(corrections, "8 10:00", new CorrectionApproved(1, "sim-2"), new CorrectionApproved(1, "sim-3"));
        assertThat(log.shift("S").dealerErrorCents()).isZero();
        assertThat(lines()).hasSize(1);
    }

    private void replace(String stream, int number, int seq, String at, Fact fact) {
        var edit = new Edit(Edit.Action.REPLACE, seq, new Event(stream, seq, OffsetDateTime.parse(at), fact));
        log.correct(stream, new AmendmentProposed(number, List.of(edit), "mistyped", "sim-1"));
    }

    private void sign(int day) {
        var signing =
                new DaySigned(march(day), log.size(), log.books().reports().dayTotals(march(day)));
        log.add(DaySigned.streamOf(march(day)), "10 09:00", signing);
    }

    private List<String> lines() {
        return log.rows(Report.CORRECTIONS).stream()
                .map(line -> "%d %s %s %d %d %d"
                        .formatted(
                                line.day().getDayOfMonth(),
                                line.correction(),
                                line.figure().id(),
                                line.originalCents(),
                                line.correctedCents(),
                                line.changeCents()))
                .toList();
    }
}
