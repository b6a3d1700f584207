package org.pitledger.service.names;

import static org.pitledger.schemas.events.NameKind.GAME;
import static org.pitledger.schemas.events.NameKind.TABLE;
import static org.pitledger.service.names.NameResolverTest.active;
import static org.pitledger.service.testing.Refusals.refusedAs;

import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.NameFact.NameMerged;
import org.pitledger.schemas.events.NameFact.NameReinstated;
import org.pitledger.schemas.events.NameFact.NameRetired;
import org.pitledger.schemas.events.NameFact.NameUnmerged;
import org.pitledger.service.names.ListedName.Status;
import org.pitledger.service.names.ListedName.Uses;
import org.pitledger.service.names.NamesAggregate.Merge;
import org.pitledger.service.names.NamesAggregate.Reinstate;
import org.pitledger.service.names.NamesAggregate.Retire;
import org.pitledger.service.names.NamesAggregate.Unmerge;

class NamesAggregateTest {

    private static final NameMerged MERGED = new NameMerged(TABLE, "JB-1", "BJ-1", "A slip.", "ann");

    private final AggregateTestFixture<NamesAggregate> fixture = new AggregateTestFixture<>(NamesAggregate.class);

    @Test
    void aTableAndAGameOfOneIdAreRetiredApart() {
        fixture.given(new NameRetired(GAME, "21", "ann"))
                .when(new Retire(TABLE, "21", "ann"))
                .expectEvents(new NameRetired(TABLE, "21", "ann"));
    }

    @Test
    void aRetiredTableIsReinstated() {
        fixture.given(new NameRetired(TABLE, "BJ-1", "ann"))
                .when(new Reinstate(TABLE, "BJ-1", "bo"))
                .expectEvents(new NameReinstated(TABLE, "BJ-1", "bo"));
    }

    @Test
    void theSameMergeAgainStoresNothing() {
        fixture.given(MERGED)
                .when(new Merge(active(TABLE, "JB-1"), "BJ-1", "Again.", "bo"))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    @Test
    void twoTablesCannotBeMergedIntoEachOther() {
        fixture.given(MERGED)
                .when(new Merge(active(TABLE, "BJ-1"), "JB-1", "A slip.", "bo"))
                .expectException(refusedAs("invalid-parameter"));
    }

    @Test
    void aTableSystemsIdIsNotMergedAway() {
        var sent = new ListedName(TABLE, "T07", "T07", Status.ACTIVE, null, false, new Uses(0, 0, 1));
        fixture.givenNoPriorActivity()
                .when(new Merge(sent, "T7", "A slip.", "ann"))
                .expectException(refusedAs("exact-id"));
    }

    @Test
    void aMergeIsTakenBack() {
        fixture.given(MERGED)
                .when(new Unmerge(TABLE, "JB-1", "It is real.", "bo"))
                .expectEvents(new NameUnmerged(TABLE, "JB-1", "It is real.", "bo"));
    }

    @Test
    void aChainOfMergesIsTakenBackFromItsEnd() {
        fixture.given(MERGED, new NameMerged(TABLE, "BJ-1", "T01", "Renumbered.", "ann"))
                .when(new Unmerge(TABLE, "JB-1", "It is real.", "bo"))
                .expectException(refusedAs("merged"));
    }
}
