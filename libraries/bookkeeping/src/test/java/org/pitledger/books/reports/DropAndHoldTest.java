package org.pitledger.books.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;
import org.pitledger.schemas.events.RoundFact;
import org.pitledger.schemas.events.RoundFact.RoundClosed;
import org.pitledger.schemas.events.RoundFact.RoundVoided;
import org.pitledger.schemas.events.RoundFact.WagerSettled;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

class DropAndHoldTest {
    private final TestLog log = new TestLog();

    @Test
    void theCountedWinSplitsIntoTheoryLuckDealerErrorAndWhatIsMissing() {
        log.open("S", "7 18:00").add("S", "7 19:00", new FillIssued(1L, 2_000_00), new CreditIssued(1L, 500_00));
        log.round("R1", "7 20:00", 10_00).round("R2", "7 21:00", 30_00).close("S", "8 01:00", 10_460_00, 900_00);

        DropAndHold shift = log.shift("S");

        assertThat(shift.countedWinCents()).isEqualTo(-140_00);
        assertThat(shift.holdPercent()).isEqualTo("-15.5556");
        // 7.2760% of $20 is 145.52 cents, rounded once and not for each round.
        assertThat(shift.theoreticalWinCents()).isEqualTo(146);
        assertThat(shift.luckAndPlayCents()).isEqualTo(-20_00 - 146);
        assertThat(shift.dealerErrorCents()).isEqualTo(-20_00);
        assertThat(shift.unexplainedCents()).isEqualTo(-100_00);
        assertThat(findings("S"))
                .containsExactly("unexplained-win: The counted win is $100.00 less than the hands account for.");
    }

    @Test
    void aToleranceHidesTheFindingButNotTheAmount() {
        log.open("S", "7 18:00")
                .close("S", "8 01:00", 9_995_00, 0)
                .add("_thresholds", "8 09:00", new ThresholdsSet(5_00, 3_000_00));

        assertThat(findings("S")).isEmpty();
        assertThat(log.shift("S").unexplainedCents()).isEqualTo(-5_00);
        assertThat(log.shift("S").holdPercent()).isNull();
    }

    @Test
    void theDropIsFinalOnceTwoCountersAgree() {
        assertThat(findings(log.open("S", "7 18:00"))).isEmpty();
        assertThat(findings(log.add("S", "8 01:00", new ShiftClosed(9_000_00))))
                .containsExactly("count-missing: The drop has not been counted.");
        assertThat(log.shift("S").unexplainedCents()).isNull();
        assertThat(findings(count("C1", 1_000_00)))
                .containsExactly("count-missing: The drop has been counted only once.");
        assertThat(findings(count("C1", 1_000_00)))
                .containsExactly("count-mismatch: The last two counts are both by C1; a second person must count.");
        assertThat(findings(count("C2", 1_020_00)))
                .contains("count-mismatch: The last count, by C2, is $20.00 more than the one before, by C1.");
        assertThat(count("C3", 1_000_00).shift("S").dropFinal()).isFalse();
        assertThat(findings(count("C2", 1_000_00))).isEmpty();
        assertThat(log.shift("S").dropFinal()).isTrue();
    }

    @Test
    void oneCountIsFinalOnlyForATableSheetsRow() {
        for (String stream : List.of("S", "T1.2026-03-07.swing")) {
            log.open(stream, "7 18:00")
                    .add(stream, "8 01:00", new ShiftClosed(10_000_00), new DropCounted("table-sheet", 0));
        }

        assertThat(findings("T1.2026-03-07.swing")).isEmpty();
        assertThat(findings("S")).containsExactly("count-missing: The drop has been counted only once.");
    }

    @Test
    void buyInsAndThePreviousCloserAreComparedWithTheShift() {
        log.open("S", "7 18:00")
                .add("S", "7 19:00", new BuyInRecorded(1_200_00, null))
                .close("S", "8 01:00", 9_000_00, 1_000_00);
        log.open("Before", "6 18:00").close("Before", "7 01:00", 9_800_00, 200_00);

        assertThat(findings("Before")).isEmpty();
        assertThat(findings("S"))
                .containsExactly(
                        "buy-in-mismatch: The drop is $200.00 less than the recorded buy-ins of $1,200.00.",
                        "opener-mismatch: The opener is $200.00 more than the table's previous closer of $9,800.00.");
    }

    @Test
    void aGapShowsOnTheShiftWithTheNextSlipUntilTheMissingOnesArrive() {
        log.open("S", "7 18:00")
                .add("S", "7 19:00", new FillIssued(14L, 0), new FillIssued(11L, 0), new CreditIssued(2L, 0));
        log.open("Before", "6 18:00")
                .add("Before", "6 19:00", new FillIssued(11L, 0), new CreditIssued(1L, 0), new FillIssued(null, 0));

        assertThat(findings("Before")).isEmpty();
        assertThat(findings("S"))
                .containsExactly(
                        "slip-reused: Fill slip 11 was already used in Before.",
                        "slip-gap: Fill slips 12 to 13 are missing before this shift's slip 14.");
        assertThat(findings(log.add("Before", "6 20:00", new FillIssued(12L, 0), new FillIssued(13L, 0))))
                .hasSize(1);
    }

    @Test
    void aRoundBelongsToTheLatestShiftThatIsOpen() {
        log.open("Long", "7 10:00")
                .close("Long", "7 18:00", 0, 0)
                .open("Within", "7 12:00")
                .close("Within", "7 13:00", 0, 0);
        log.open("Unclosed", "7 19:00").open("Next", "7 21:00").close("Next", "7 22:00", 0, 0);
        Map<String, String> shifts = Map.of(
                "09:59:59.999999999",
                "",
                "10:00",
                "Long",
                "12:00",
                "Within",
                "13:00",
                "Long",
                "18:00",
                "",
                "20:59",
                "Unclosed",
                "21:00",
                "Next",
                "22:00",
                "");

        shifts.forEach((time, shift) -> {
            List<DropAndHold> before = log.rows(Report.DROP_AND_HOLD);
            List<DropAndHold> after = log.round("R" + time, "7 " + time, 10_00).rows(Report.DROP_AND_HOLD);

            assertThat(after.stream()
                            .filter(row -> !before.contains(row))
                            .map(DropAndHold::stream)
                            .collect(Collectors.joining()))
                    .as(time)
                    .isEqualTo(shift);
        });
    }

    @Test
    void aVoidedRoundCountsOnlyByItsMoneyAndVideoAndOpenRoundsNotAtAll() {
        log.open("S", "7 18:00");
        log.add("Void", "7 19:00", TestLog.pair(RoundFact.Source.TABLE, 10_00, new RoundVoided("misdeal")));
        log.add("Video", "7 19:00", TestLog.pair(RoundFact.Source.VIDEO, 9_000_00, new RoundClosed()));
        log.add("Open", "7 19:00", TestLog.pair(RoundFact.Source.TABLE, 9_000_00, new WagerSettled(1, "ante", 1)));

        assertThat(log.rows(Report.TABLE_PNL))
                .containsExactly(new TablePnl(
                        TestLog.march(7),
                        "T1",
                        0,
                        BigInteger.ZERO,
                        BigInteger.valueOf(-10_00),
                        BigInteger.valueOf(10_00),
                        BigInteger.ZERO));
        assertThat(log.shift("S").theoreticalWinCents()).isZero();
        assertThat(log.shift("S").dealerErrorCents()).isEqualTo(-10_00);
        assertThat(log.rows(Report.WAGER_HOLD)).isEmpty();
        assertThat(log.rows(Report.LARGE_PAYOUTS)).isEmpty();
    }

    @Test
    void aShiftWithoutAllItsHandsHasNothingUnexplained() {
        log.add("S", "7 18:00", new ShiftOpened("B1", "blackjack", "swing", null, 10_000_00, false))
                .close("S", "8 01:00", 9_500_00, 800_00);

        assertThat(log.shift("S").unexplainedCents()).isNull();
        assertThat(log.shift("S").unrecordedCents()).isEqualTo(300_00);
        assertThat(findings("S")).isEmpty();
    }

    private TestLog count(String counter, long cents) {
        return log.add("S", "8 04:00", new DropCounted(counter, cents));
    }

    private static List<String> findings(TestLog testLog) {
        return findings(testLog.shift("S"));
    }

    private List<String> findings(String stream) {
        return findings(log.shift(stream));
    }

    private static List<String> findings(DropAndHold shift) {
        return shift.findings().stream()
                .map(finding -> finding.code().id() + ": " + finding.detail())
                .toList();
    }
}
