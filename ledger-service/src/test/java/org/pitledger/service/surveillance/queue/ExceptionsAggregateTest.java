package org.pitledger.service.surveillance.queue;

import static org.pitledger.service.testing.Refusals.refusedAs;

import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.ExceptionFact.ExceptionCleared;
import org.pitledger.schemas.events.ExceptionFact.ExceptionTaken;
import org.pitledger.service.surveillance.queue.ExceptionsAggregate.RecordWork;

class ExceptionsAggregateTest {

    private static final ExceptionTaken TAKEN = new ExceptionTaken("mispaid", "v1", "ann");
    private static final ExceptionCleared CLEARED = new ExceptionCleared("mispaid", "v1", "Paid at the cage", "bob");

    private final AggregateTestFixture<ExceptionsAggregate> fixture =
            new AggregateTestFixture<>(ExceptionsAggregate.class);

    @Test
    void anOpenExceptionIsTaken() {
        fixture.givenNoPriorActivity().when(new RecordWork("R1", TAKEN)).expectEvents(TAKEN);
    }

    @Test
    void takingItAgainStoresNothing() {
        fixture.given(TAKEN)
                .when(new RecordWork("R1", TAKEN))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    @Test
    void aColleagueCannotTakeItToo() {
        fixture.given(TAKEN)
                .when(new RecordWork("R1", new ExceptionTaken("mispaid", "v1", "bob")))
                .expectException(refusedAs("already-taken"))
                .expectNoEvents();
    }

    @Test
    void aColleagueMayClearIt() {
        fixture.given(TAKEN).when(new RecordWork("R1", CLEARED)).expectEvents(CLEARED);
    }

    @Test
    void aClearedExceptionCannotBeTaken() {
        fixture.given(CLEARED)
                .when(new RecordWork("R1", TAKEN))
                .expectException(refusedAs("already-cleared"))
                .expectNoEvents();
    }

    @Test
    void aNewVersionIsOpenAgain() {
        var again = new ExceptionTaken("mispaid", "v2", "ann");
        fixture.given(CLEARED).when(new RecordWork("R1", again)).expectEvents(again);
    }
}
