package org.pitledger.service.rounds.postings;

import java.time.OffsetDateTime;
import java.util.Map;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.PostingFact.TablePosted;
import org.pitledger.schemas.events.RoundFact.Limits;
import org.pitledger.service.rounds.postings.PostingsAggregate.Post;

class PostingsAggregateTest {

    private static final OffsetDateTime NOON = OffsetDateTime.parse("2026-03-08T12:00Z");
    private static final TablePosted AT_NOON = posted(5_00, NOON);
    private static final Posting IN_FORCE =
            new Posting("T07", TableTerms.of(AT_NOON), NOON, null, "ann", NOON.toInstant());

    private final AggregateTestFixture<PostingsAggregate> fixture = new AggregateTestFixture<>(PostingsAggregate.class);

    @Test
    void aNewMinimumIsPosted() {
        TablePosted raised = posted(10_00, NOON.plusHours(1));
        fixture.given(AT_NOON).when(new Post(raised, true, IN_FORCE)).expectEvents(raised);
    }

    @Test
    void theSameSignFromNowStoresNothing() {
        fixture.given(AT_NOON)
                .when(new Post(posted(5_00, NOON.plusHours(1)), true, IN_FORCE))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    @Test
    void theSameSignFromANamedTimeIsPosted() {
        TablePosted later = posted(5_00, NOON.plusHours(1));
        fixture.given(AT_NOON).when(new Post(later, false, IN_FORCE)).expectEvents(later);
    }

    private static TablePosted posted(long minCents, OffsetDateTime from) {
        return new TablePosted("T07", "blackjack", Map.of(), new Limits(minCents, null, 1, null), from, "ann");
    }
}
