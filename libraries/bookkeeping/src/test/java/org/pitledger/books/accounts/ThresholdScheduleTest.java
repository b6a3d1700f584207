package org.pitledger.books.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.AccountingFact.DaySigned;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;

class ThresholdScheduleTest {

    private static final LocalDate DAY = LocalDate.of(2026, 3, 7);
    private static final List<Entry> SIGNED_AT_10 = List.of(entry(12, new DaySigned(DAY, 10, null)));

    @Test
    void aSettingOfTheFirstReleaseStillReachesASignedDay() {
        var schedule = new ThresholdSchedule(List.of(entry(20, new ThresholdsSet(5_00, 3_000_00))), SIGNED_AT_10);

        assertThat(schedule.on(DAY).toleranceCents()).isEqualTo(5_00);
    }

    @Test
    void aSignedDayKeepsWhatTheSignedPartOfTheLogGaveIt() {
        var schedule =
                new ThresholdSchedule(List.of(tolerance(9, 1_00, null), tolerance(10, 2_00, null)), SIGNED_AT_10);

        assertThat(schedule.on(DAY).toleranceCents()).isEqualTo(1_00);
        assertThat(schedule.on(DAY.plusDays(1)).toleranceCents()).isEqualTo(2_00);
    }

    @Test
    void aLaterSettingOverridesAllFromItsDayOn() {
        var schedule =
                new ThresholdSchedule(List.of(tolerance(1, 1_00, DAY.plusDays(5)), tolerance(2, 2_00, DAY)), List.of());

        assertThat(Stream.of(-1, 0, 5)
                        .map(days -> schedule.on(DAY.plusDays(days)).toleranceCents()))
                .containsExactly(0L, 2_00L, 2_00L);
    }

    @Test
    void aToleranceRaisedBeforeAnEntryNeverAppliedToIt() {
        var schedule = new ThresholdSchedule(List.of(tolerance(5, 1_00, null)), List.of());

        assertThat(schedule.lowestToleranceAfter(DAY, 4)).isZero();
        assertThat(schedule.lowestToleranceAfter(DAY, 6)).isEqualTo(1_00);
    }

    private static Entry tolerance(long index, long cents, LocalDate fromDay) {
        return entry(index, new ThresholdsSet(cents, 3_000_00, fromDay, true));
    }

    private static Entry entry(long index, Fact fact) {
        return new Entry(
                index,
                Instant.EPOCH,
                "owner",
                new Event("_any", 0, Instant.EPOCH.atOffset(ZoneOffset.UTC), fact),
                null);
    }
}
