package org.pitledger.service.log;

import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.ActivityFact;
import org.pitledger.schemas.events.ActivityFact.ExportTaken;
import org.pitledger.service.log.ActivityAggregate.Note;

class ActivityAggregateTest {

    private final AggregateTestFixture<ActivityAggregate> fixture = new AggregateTestFixture<>(ActivityAggregate.class);

    @Test
    void theSameExportTakenTwiceIsRecordedTwice() {
        var taken = new ExportTaken("journal.csv", "ann");
        fixture.given(taken).when(new Note(ActivityFact.STREAM, taken)).expectEvents(taken);
    }
}
