package org.pitledger.service.rounds.verdicts;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.DecisionMade;
import org.pitledger.schemas.events.RoundFact.WagerPlaced;
import org.pitledger.schemas.events.RoundFact.WagerSettled;

/**
 * What someone may remember of a round, to narrow a search further; null means any.
 *
 * @param seat one that had a wager
 * @param amountCents a stake, or what was paid or taken on one wager
 * @param from with {@code until}, when the round opened; {@code until} is not included
 */
public record SearchCriteria(
        @Nullable Integer seat,
        @Nullable Long amountCents,
        @Nullable Instant from,
        @Nullable Instant until) {

    static final SearchCriteria NONE = new SearchCriteria(null, null, null, null);

    public SearchCriteria between(Instant first, Instant end) {
        return new SearchCriteria(seat, amountCents, first, end);
    }

    /** The seats and amounts by which a round can be found. */
    record Marks(Set<Integer> seats, Set<Long> amounts) {

        static Marks of(List<Event> events) {
            Marks marks = new Marks(new TreeSet<>(), new TreeSet<>());
            for (Event event : events) {
                if (event.fact() instanceof WagerPlaced placed) {
                    marks.add(placed.seat(), placed.stakeCents());
                } else if (event.fact() instanceof DecisionMade decision && decision.stakeCents() != null) {
                    marks.add(decision.seat(), decision.stakeCents());
                } else if (event.fact() instanceof WagerSettled settled) {
                    marks.add(settled.seat(), Math.abs(settled.netCents()));
                }
            }
            return marks;
        }

        private void add(int seat, long cents) {
            seats.add(seat);
            amounts.add(cents);
        }
    }
}
