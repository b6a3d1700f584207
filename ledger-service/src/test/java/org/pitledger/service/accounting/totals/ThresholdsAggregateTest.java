package org.pitledger.service.accounting.totals;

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
                .when(new SetThresholds(null, 2_000_00L))
                .expectEvents(new ThresholdsSet(5_00, 2_000_00));
    }

    @Test
    void settingWhatStandsStoresNothing() {
        fixture.given(new ThresholdsSet(0, 1_000_00))
                .when(new SetThresholds(0L, null))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }
}
