package org.pitledger.service.surveillance.disputes;

import static org.pitledger.service.testing.Refusals.refusedAs;

import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.DisputeFact.DisputeClosed;
import org.pitledger.schemas.events.DisputeFact.DisputeOpened;
import org.pitledger.schemas.events.DisputeFact.DisputeReviewed;
import org.pitledger.schemas.events.DisputeFact.Outcome;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.surveillance.disputes.DisputesAggregate.Add;
import org.pitledger.service.surveillance.disputes.DisputesAggregate.Close;
import org.pitledger.service.surveillance.disputes.DisputesAggregate.Open;

class DisputesAggregateTest {

    private static final CaseId FIRST = new CaseId("R1", 1);
    private static final Open OPEN = new Open("R1", new GuestClaim("Short paid", 3, null), "ann");
    private static final DisputeOpened OPENED = new DisputeOpened(1, "Short paid", 3, null, "ann");
    private static final DisputeReviewed REVIEWED = new DisputeReviewed(1, "Paid right", "bob");
    private static final DisputeClosed DENIED = new DisputeClosed(1, Outcome.DENIED, 0, List.of(), "bob");
    private static final Close DENY =
            new Close(FIRST, new DisputeClosing(Outcome.DENIED, null, null), List.of(), "bob");

    private final AggregateTestFixture<DisputesAggregate> fixture = new AggregateTestFixture<>(DisputesAggregate.class);

    @Test
    void theFirstClaimIsNumberOne() {
        fixture.givenNoPriorActivity().when(OPEN).expectResultMessagePayload(1).expectEvents(OPENED);
    }

    @Test
    void theSameClaimAgainIsTheOpenDispute() {
        fixture.given(OPENED).when(OPEN).expectResultMessagePayload(1).expectNoEvents();
    }

    @Test
    void theSameClaimAfterClosingIsANewDispute() {
        fixture.given(OPENED, REVIEWED, DENIED)
                .when(OPEN)
                .expectEvents(new DisputeOpened(2, "Short paid", 3, null, "ann"));
    }

    @Test
    void aFindingSentTwiceIsStoredOnce() {
        fixture.given(OPENED, REVIEWED)
                .when(new Add(FIRST, REVIEWED))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    @Test
    void closingNeedsAFinding() {
        fixture.given(OPENED)
                .when(DENY)
                .expectException(refusedAs("finding-needed"))
                .expectNoEvents();
    }

    @Test
    void aReviewedDisputeCloses() {
        fixture.given(OPENED, REVIEWED).when(DENY).expectEvents(DENIED);
    }

    @Test
    void aClosedDisputeTakesNothingMore() {
        fixture.given(OPENED, REVIEWED, DENIED)
                .when(new Add(FIRST, REVIEWED))
                .expectException(refusedAs("already-closed"))
                .expectNoEvents();
    }
}
