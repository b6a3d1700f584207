package org.pitledger.service.accounting.totals;

import java.time.LocalDate;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;
import org.pitledger.service.accounting.totals.ThresholdsAggregate.SetThresholds;

class ThresholdsAggregateTest {

    private final AggregateTestFixture<ThresholdsAggregate> fixture =
            new AggregateTestFixture<>(ThresholdsAggregate.class);

    @Test
    void aThresholdThatIsLeftOutStays() {
        fixture.given(new ThresholdsSet(5_00, 1_000_00))
                .when(new SetThresholds(null, 2_000_00L, null))
                .expectEvents(new ThresholdsSet(5_00, 2_000_00, null, true));
    }

    @Test
    void aThresholdThatIsLeftOutKeepsItsOwnPeriods() {
        LocalDate march = LocalDate.of(2026, 3, 1);
        fixture.given(new ThresholdsSet(0, 1_000_00, march, true))
                .when(new SetThresholds(5_00L, null, null))
                .expectEvents(
                        new ThresholdsSet(5_00, 3_000_00, null, true), new ThresholdsSet(5_00, 1_000_00, march, true));
    }

    @Test
    void aSettingFromAnEarlierDayReplacesOneFromAMistypedDay() {
        LocalDate meant = LocalDate.of(2026, 3, 1);
        fixture.given(new ThresholdsSet(5_00, 3_000_00, meant.plusYears(1), true))
                .when(new SetThresholds(5_00L, 3_000_00L, meant))
                .expectEvents(new ThresholdsSet(5_00, 3_000_00, meant, true));
    }

    @Test
    void settingWhatStandsStoresNothing() {
        fixture.given(new ThresholdsSet(0, 1_000_00))
                .when(new SetThresholds(0L, null, LocalDate.of(2026, 3, 1)))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }
}
