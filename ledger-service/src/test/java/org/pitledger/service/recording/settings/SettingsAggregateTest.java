package org.pitledger.service.recording.settings;

import static org.pitledger.service.testing.Refusals.refusedAs;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;
import org.pitledger.service.platform.storage.StartFailure;
import org.pitledger.service.recording.settings.SettingsAggregate.ChangeGamingDay;
import org.pitledger.service.recording.settings.SettingsAggregate.StartWith;

class SettingsAggregateTest {

    private static final ZoneId RENO = ZoneId.of("America/Los_Angeles");
    private static final GamingDaySet AT_SIX = new GamingDaySet(RENO, LocalTime.of(6, 0), null);
    private static final Instant NOW = Instant.parse("2026-03-08T20:00:00Z");
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 8);

    private final AggregateTestFixture<SettingsAggregate> fixture = new AggregateTestFixture<>(SettingsAggregate.class);

    @Test
    void theFirstStartRecordsItsFlags() {
        fixture.givenNoPriorActivity()
                .when(new StartWith(RENO, LocalTime.of(6, 0)))
                .expectEvents(AT_SIX);
    }

    @Test
    void aLaterFlagCannotChangeTheDay() {
        fixture.given(AT_SIX).when(new StartWith(RENO, LocalTime.NOON)).expectException(StartFailure.class);
    }

    @Test
    void aDayStillToComeChanges() {
        fixture.given(AT_SIX)
                .when(new ChangeGamingDay(RENO, LocalTime.of(4, 0), TODAY.plusDays(1), NOW))
                .expectEvents(new GamingDaySet(RENO, LocalTime.of(4, 0), TODAY.plusDays(1)));
    }

    @Test
    void aDayThatHasBegunDoesNot() {
        fixture.given(AT_SIX)
                .when(new ChangeGamingDay(RENO, LocalTime.of(4, 0), TODAY, NOW))
                .expectException(refusedAs("invalid-parameter"))
                .expectNoEvents();
    }
}
