package org.pitledger.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;

class GamingDaysTest {

    private static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");

    @ParameterizedTest
    @CsvSource({
        "06:00, 2026-03-08T05:59:59-07:00, 2026-03-07",
        "06:00, 2026-03-08T06:00:00-07:00, 2026-03-08",
        "06:00, 2026-11-01T05:59:59-08:00, 2026-10-31",
        "06:00, 2026-11-01T14:00:00Z,      2026-11-01",
        "02:30, 2026-03-08T01:59:59-08:00, 2026-03-07",
        "02:30, 2026-03-08T03:00:00-07:00, 2026-03-08",
        "01:30, 2026-11-01T01:29:59-07:00, 2026-10-31",
        "01:30, 2026-11-01T01:00:00-08:00, 2026-11-01"
    })
    void aDayStartsWhenTheWallClockFirstReachesItsTime(LocalTime starts, OffsetDateTime moment, LocalDate day) {
        var days = GamingDays.of(List.of(new GamingDaySet(PACIFIC, starts, null)));

        assertThat(days.dayOf(moment.toInstant())).isEqualTo(day);
    }

    @ParameterizedTest
    @CsvSource({"2026-03-07, 23", "2026-03-08, 24", "2026-10-31, 25"})
    void aClockChangeShortensOrLengthensOneDay(LocalDate day, int hours) {
        var days = GamingDays.of(List.of());

        assertThat(Duration.between(days.startOf(day), days.startOf(day.plusDays(1))))
                .hasHours(hours);
    }

    @Test
    void aNewSettingHoldsFromItsDayAndLeavesEarlierDaysAlone() {
        var later = new GamingDaySet(PACIFIC, LocalTime.of(8, 0), LocalDate.parse("2026-06-10"));
        var days = GamingDays.of(List.of(GamingDays.DEFAULT, later));

        assertThat(days.dayOf(Instant.parse("2026-06-09T14:00:00Z"))).isEqualTo("2026-06-09");
        assertThat(days.dayOf(Instant.parse("2026-06-10T14:00:00Z"))).isEqualTo("2026-06-09");
        assertThat(days.dayOf(Instant.parse("2026-06-10T15:00:00Z"))).isEqualTo("2026-06-10");
    }

    @Property(seed = "7")
    void byDefaultADayIsTheLocalDateSixHoursEarlier(@ForAll @IntRange(max = 366 * 24 * 60) int minute) {
        var moment = Instant.parse("2026-01-01T00:00:00Z").plus(Duration.ofMinutes(minute));

        assertThat(GamingDays.of(List.of()).dayOf(moment))
                .isEqualTo(
                        moment.atZone(PACIFIC).toLocalDateTime().minusHours(6).toLocalDate());
    }
}
