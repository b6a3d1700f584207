package org.pitledger.simulator;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitledger.rules.Game;
import org.pitledger.rules.Replay;
import org.pitledger.rules.ReplayedWager;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact;
import org.pitledger.schemas.events.RoundFact.CardsDealt;
import org.pitledger.schemas.events.RoundFact.RoundClosed;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.RoundVoided;
import org.pitledger.schemas.events.RoundFact.WagerSettled;

/** The record of a round so far. A changed copy is how a dealer who misreads the table sees it. */
record RoundRecord(String stream, Game game, List<RoundFact> facts) {

    /** A replay goes by order, never by time. */
    private static final OffsetDateTime ANY_TIME = OffsetDateTime.parse("2000-01-01T00:00:00Z");

    RoundOpened opened() {
        return (RoundOpened) facts.get(0);
    }

    <T extends RoundFact> Stream<T> all(Class<T> type) {
        return facts.stream().filter(type::isInstance).map(type::cast);
    }

    /** What the rules engine says is owed, leaving out any wager on which it cannot say. */
    List<Payout> owed() {
        List<Event> events = IntStream.range(0, facts.size())
                .mapToObj(seq -> new Event(stream, seq, ANY_TIME, facts.get(seq)))
                .toList();
        var payouts = new ArrayList<Payout>();
        for (ReplayedWager wager : Replay.asIfClosed(events).wagers()) {
            Long owed = wager.owedNetCents();
            if (owed != null) {
                payouts.add(new Payout(wager.seat(), wager.wager(), wager.stakeCents(), owed));
            }
        }
        return payouts;
    }

    RoundRecord map(UnaryOperator<RoundFact> change) {
        return with(facts.stream().map(change).toList());
    }

    RoundRecord with(List<RoundFact> changed) {
        return new RoundRecord(stream, game, changed);
    }

    /** How many facts there are up to and including the first cards. */
    int throughFirstCards() {
        return facts.indexOf(all(CardsDealt.class).findFirst().orElseThrow()) + 1;
    }

    RoundRecord misdealt() {
        var dealt = new ArrayList<>(facts.subList(0, throughFirstCards()));
        dealt.add(new RoundVoided("Misdeal: a card was exposed"));
        return with(dealt);
    }

    RoundRecord closedWith(List<Payout> paid) {
        var closed = new ArrayList<>(facts);
        paid.forEach(payout ->
                closed.add(new WagerSettled(payout.seat(), payout.wager().id(), payout.netCents())));
        closed.add(new RoundClosed());
        return with(closed);
    }

    long settledCents(int seat) {
        return all(WagerSettled.class)
                .filter(settled -> settled.seat() == seat)
                .mapToLong(WagerSettled::netCents)
                .reduce(0, Math::addExact);
    }
}
