package org.pitledger.rules.odds;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitledger.rules.Deal;
import org.pitledger.rules.Game;
import org.pitledger.rules.Paytable;
import org.pitledger.rules.Reading;
import org.pitledger.rules.Wager;
import org.pitledger.rules.hands.Cards;

/** Counts the deals that each line of a side wager's paytables is paid on, by settling the wager on all of them. */
final class SideCount {
    private final Game game;
    private final Wager wager;
    private final long[][] ways;

    private SideCount(Game game, Wager wager) {
        this.game = game;
        this.wager = wager;
        this.ways = wager.paytables().stream()
                .map(table -> new long[table.lines().size() + 1])
                .toArray(long[][]::new);
    }

    /** For a wager that does not compare whole hands; for one that does, see {@link #ofHigherHand}. */
    static SideCount of(Game game, Wager wager) {
        SideCount count = new SideCount(game, wager);
        Set<Reading> reads = Set.copyOf(wager.reads());
        if (reads.equals(Set.of(Reading.SEAT))) {
            Cards.choose(Cards.DECK, game.seatCards(), seat -> count.settle(new Deal(seat, 0, 0, 0), 1));
        } else if (reads.equals(Set.of(Reading.SET))) {
            Cards.choose(Cards.DECK, game.seatCards(), seat -> count.settle(game.deal(seat, 0, 0), 1));
        } else if (reads.equals(Set.of(Reading.SEAT, Reading.BOARD))) {
            SuitClasses.forEach(game.seatCards() + game.boardCards(), count::settlePooled);
        } else if (reads.equals(Set.of(Reading.SET, Reading.DEALER))) {
            count.settleBothSetHands();
        } else {
            throw new IllegalArgumentException("there is no way yet to count a wager that reads " + wager.reads());
        }
        return count;
    }

    /** For a wager on the higher of the seat's hand and the dealer's: each hand meets all that are no stronger. */
    static SideCount ofHigherHand(Game game, Wager wager, StudHands hands) {
        SideCount count = new SideCount(game, wager);
        Showdowns showdowns = hands.showdowns();
        for (int position = 0; position < hands.sorted().size(); position++) {
            long hand = hands.sorted().hand(position);
            long size = SuitClasses.size(hand);
            long weaker = showdowns.example(position, RivalStanding.WEAKER);
            long equal = showdowns.example(position, RivalStanding.EQUAL);
            count.settle(new Deal(hand, 0, weaker, 0), size * showdowns.ways(position, RivalStanding.WEAKER));
            count.settle(new Deal(weaker, 0, hand, 0), size * showdowns.ways(position, RivalStanding.WEAKER));
            count.settle(new Deal(hand, 0, equal, 0), size * showdowns.ways(position, RivalStanding.EQUAL));
        }
        return count;
    }

    /** The ways of each of that paytable's lines, and last those of the deals that hit none. */
    List<Long> ways(Paytable paytable) {
        return Arrays.stream(ways[wager.paytables().indexOf(paytable)]).boxed().toList();
    }

    /** It does not matter which of the cards are the seat's and which the board's. */
    private void settlePooled(long cards) {
        long board = cards;
        for (int card = 0; card < game.seatCards(); card++) {
            board &= board - 1;
        }
        settle(new Deal(cards ^ board, 0, 0, board), SuitClasses.size(cards));
    }

    /** Paytables here name suits, so no hand stands for a class; but hands that play the same two cards settle alike. */
    private void settleBothSetHands() {
        Collection<long[]> byTwoPlayed = Arrays.stream(Cards.choices(Cards.DECK, game.seatCards()))
                .boxed()
                .collect(Collectors.groupingBy(hand -> game.deal(hand, 0, 0).set()))
                .values()
                .stream()
                .map(hands -> hands.stream().mapToLong(Long::longValue).toArray())
                .toList();
        byTwoPlayed.parallelStream().forEach(dealers -> {
            DisjointHands rivals = new DisjointHands(game.dealerCards());
            Arrays.stream(dealers).forEach(rivals::add);
            for (long[] seats : byTwoPlayed) {
                long deals = 0;
                for (long seat : seats) {
                    deals += rivals.avoiding(seat);
                }
                settle(game.deal(seats[0], dealers[0], 0), deals);
            }
        });
    }

    private synchronized void settle(Deal deal, long deals) {
        for (int table = 0; deals > 0 && table < ways.length; table++) {
            Paytable paytable = wager.paytables().get(table);
            Paytable.Line line = game.outcome(wager, paytable, deal).line();
            ways[table][
                    line == null ? paytable.lines().size() : paytable.lines().indexOf(line)] += deals;
        }
    }
}
