package org.pitledger.books.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.pitledger.books.reports.TestLog.march;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.books.accounts.PlaySums;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.SeatPayout;
import org.pitledger.books.reports.ReconcilingLine.Kind;
import org.pitledger.books.reports.RollUp.Period;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

class BooksTest {
    private final TestLog log = new TestLog();

    @Test
    void reconcilingLinesLeadFromATablesWinToItsShiftsOnEachDay() {
        log.round("Early", "7 17:00", 1_00).round("Within", "7 20:00", 2_00).round("PastSix", "8 07:00", 4_00);
        log.open("S", "7 18:00").close("S", "8 08:00", 10_000_00, 0);
        log.pay("Within", 1, 8_00, "S", 7).pay("Within", 2, 16_00, null, 8);

        assertThat(log.rows(Report.TABLE_PNL))
                .map(row -> row.recordedWinCents().intValue())
                .containsExactly(-3_00, -4_00);
        assertThat(log.rows(Report.RECONCILING_LINES))
                .map(
                        ReconcilingLine::day,
                        ReconcilingLine::kind,
                        line -> line.winCents().intValue())
                .containsExactly(
                        tuple(march(7), Kind.ROUNDS_IN_NO_SHIFT, 1_00),
                        tuple(march(7), Kind.ROUNDS_FROM_ANOTHER_DAY, -4_00),
                        tuple(march(7), Kind.ADJUSTMENTS, -8_00),
                        tuple(march(8), Kind.ROUNDS_IN_ANOTHER_DAYS_SHIFT, 4_00),
                        tuple(march(8), Kind.CAGE_ADJUSTMENTS, -16_00));
        assertThat(log.shift("S").recordedWinCents()).isEqualTo(-3_00 + 1_00 - 4_00 - 8_00);
        assertThat(log.shift("S").dealerErrorCents()).isEqualTo(8_00 + 6_00 - 8_00);
        assertThat(Stream.of(7, 8).flatMap(day -> log.rows(Report.RECONCILING_LINES, Scope.of(march(day))).stream()))
                .isEqualTo(log.rows(Report.RECONCILING_LINES));
    }

    @Test
    void aRoundInAShiftOfAnotherGameIsReconciledForEachGame() {
        log.add("S", "7 18:00", new ShiftOpened("T1", "open-stud", "swing", null, 0, true))
                .round("R", "7 20:00", 10_00);

        assertThat(log.rows(Report.RECONCILING_LINES))
                .map(
                        ReconcilingLine::game,
                        ReconcilingLine::kind,
                        line -> line.winCents().intValue())
                .containsExactly(
                        tuple("open-stud", Kind.ROUNDS_OF_ANOTHER_GAME, -10_00),
                        tuple("premium-holdem", Kind.ROUNDS_IN_ANOTHER_GAMES_SHIFT, 10_00));
    }

    @Test
    void restatingARoundLeavesTheBooksAsIfItHadAlwaysBeenSo() {
        TestLog right = new TestLog().open("S", "7 18:00").round("R", "7 20:00", 10_00);
        log.open("S", "7 18:00").round("R", "6 20:00", 5_000_00);

        log.books().restate(log.history("R"), right.history("R"));

        Report.ALL.forEach(
                report -> assertThat(log.rows(report)).as(report.id()).isEqualTo(right.rows(report)));
    }

    @Test
    void aRollUpTakesItsHoldFromSumsAndStandsBesideLastYears() {
        won("2025-03-07", 100_00, 1_000_00).won("2025-03-08", 7_00, 7_00).won("2025-12-31", 7_00, 7_00);
        won("2026-01-01", 400_00, 1_000_00).won("2026-03-01", -100_00, 500_00).won("2026-03-07", 200_00, 500_00);
        log.open("Uncounted", "7 20:00");

        List<RollUp> rows = log.rows(Report.ROLL_UP);

        assertThat(rows).isEqualTo(log.rows(Report.ROLL_UP, Scope.of(march(7)))).hasSize(4 * 3);
        assertThat(rows)
                .filteredOn(row -> row.table() == null && row.game() == null)
                .map(
                        RollUp::period,
                        row -> row.sums().shifts(),
                        row -> row.sums().holdPercent().doubleValue(),
                        row -> row.lastYearHoldPercent().doubleValue())
                .containsExactly(
                        tuple(Period.SHIFT, 2L, 40.0, 10.0),
                        tuple(Period.DAY, 2L, 40.0, 10.0),
                        tuple(Period.MONTH_TO_DATE, 3L, 10.0, 10.0),
                        tuple(Period.YEAR_TO_DATE, 4L, 25.0, 10.0));
    }

    @Test
    void theJournalBalancesAndSaysWhatItLeavesOut() {
        log.open("S", "7 18:00").add("S", "7 19:00", new FillIssued(1L, 2_000_00), new CreditIssued(1L, 500_00));
        log.close("S", "7 23:00", 10_400_00, 900_00).open("Uncounted", "7 23:00");
        log.pay("S", 1, 16_00, null, 7);

        assertThat(log.rows(Report.JOURNAL))
                .map(line -> line.account() + " " + line.debitCents() + "/" + line.creditCents() + " " + line.memo())
                .containsExactly(
                        "Cage cash 90000/0 Drop",
                        "Cage chips 50000/0 Credits from the tables",
                        "Cage chips 0/200000 Fills to the tables",
                        "Table inventory 40000/0 Closers less openers",
                        "Table games revenue 20000/0 Counted win; shifts not yet counted and left out: 1",
                        "Cage cash 0/1600 Adjustments at the cage",
                        "Table games revenue 1600/0 Adjustments at the cage");
    }

    @Test
    void aPayoutIsLargeOnlyOverTheThreshold() {
        log.round("At", "7 20:00", 3_000_00).round("Over", "7 21:00", 3_000_01);

        assertThat(log.rows(Report.LARGE_PAYOUTS))
                .map(SeatPayout::round, SeatPayout::player, SeatPayout::owedCents)
                .containsExactly(tuple("Over", "P1", 10_00L));
        assertThat(log.add("_thresholds", "8 09:00", new ThresholdsSet(0, 600_00))
                        .rows(Report.LARGE_PAYOUTS))
                .hasSize(2);
    }

    @Test
    void zWeighsTheWinOwedByEachWagersOwnVariance() {
        WagerHold hold = log.round("R1", "7 20:00", 10_00)
                .round("R2", "8 21:00", 30_00)
                .rows(Report.WAGER_HOLD)
                .get(0);

        // Of 22,100 hands, 48 pay 40, 52 pay 30, 720 pay 6, 1,096 pay 3, 3,744 pay 1 and 16,440 lose.
        double edge = 1_608 / 22_100.0;
        double variance = (48 * 1_600 + 52 * 900 + 720 * 36 + 1_096 * 9 + 3_744 + 16_440) / 22_100.0 - edge * edge;
        assertThat(hold.z().doubleValue()).isCloseTo((-20 - 20 * edge) / Math.sqrt(2 * 100 * variance), within(0.0001));
        assertThat(hold.theoreticalPercent()).isEqualTo("7.2760");
        assertThat(hold.holdPercent()).isEqualTo("-200.0000");
        assertThat(log.rows(Report.HOLD_OVER_TIME))
                .map(point -> point.hold().holdPercent().intValue())
                .containsExactly(-100, -200);
    }

    @Test
    void sumsGrowPastTheLargestLong() {
        PlaySums play = PlaySums.adjustment(Long.MAX_VALUE);

        assertThat(play.plus(play).adjustedWinCents())
                .isEqualTo(BigInteger.valueOf(Long.MAX_VALUE).shiftLeft(1));
    }

    private BooksTest won(String day, long winCents, long dropCents) {
        log.open(day, day + " 18:00").close(day, day + " 19:00", 10_000_00 + winCents - dropCents, dropCents);
        return this;
    }
}
