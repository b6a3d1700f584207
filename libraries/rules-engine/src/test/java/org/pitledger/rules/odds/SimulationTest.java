package org.pitledger.rules.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.ReplayedWager;
import org.pitledger.rules.RoundBuilder;
import org.pitledger.rules.Wager;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.strategy.Strategy;
import org.pitledger.schemas.events.Card;

/** Shuffles, deals and plays whole rounds, has them replayed from their events, and holds the money to the exact odds. */
@Tag("slow")
class SimulationTest {
    private static final int ROUNDS = 30_000;
    private static final long STAKE = 1_00;
    private static final double ERRORS = 4;

    /** Each wager is played under the paytable in that column, or its last; so every paytable has its turn. */
    @ParameterizedTest
    @CsvSource({
        "premium-holdem, 0",
        "open-stud, 0",
        "open-stud, 1",
        "open-stud, 2",
        "two-card-poker, 0",
        "two-card-poker, 1",
        "two-card-poker, 2",
        "five-card-pursuit, 0",
        "five-card-pursuit, 1"
    })
    void replayedRoundsAgreeWithEveryExactFigureWithinItsError(String id, int column) {
        Game game = Games.find(id).orElseThrow();
        Map<String, List<Double>> nets = new HashMap<>();
        Random random = new Random(column);
        List<Card> deck = new ArrayList<>(Card.deck());
        for (int round = 0; round < ROUNDS; round++) {
            Collections.shuffle(deck, random);
            played(game, column, deck).andNothingElseIsPaid().replay().wagers().stream()
                    .collect(Collectors.groupingBy(
                            wager -> wager.wager().isMain()
                                    ? WagerOdds.MAIN
                                    : wager.wager().id(),
                            Collectors.summingLong(ReplayedWager::owedNetCents)))
                    .forEach((wager, cents) -> nets.computeIfAbsent(wager, any -> new ArrayList<>())
                            .add((double) cents / STAKE));
        }

        MainOdds best = (MainOdds) ExactOdds.shipped()
                .find(id, WagerOdds.MAIN, chosen(game.mainPaytables(), column))
                .orElseThrow();
        assertSameEdge(nets.get(WagerOdds.MAIN), best);
        assertSameOdds(nets.get(WagerOdds.MAIN), best.under(PlayingStyle.SIMULATED));
        for (Wager wager : game.sideWagers()) {
            assertSameOdds(
                    nets.get(wager.id()),
                    ExactOdds.shipped()
                            .find(id, wager.id(), chosen(wager.paytableNames(), column))
                            .orElseThrow());
        }
    }

    private static void assertSameEdge(List<Double> nets, WagerOdds odds) {
        assertThat(-nets.stream().mapToDouble(Double::doubleValue).sum() / ROUNDS)
                .as(odds.name())
                .isCloseTo(odds.net().houseEdge(), within(ERRORS * odds.net().standardDeviation() / Math.sqrt(ROUNDS)));
    }

    /** Long odds blur an edge, so each net must also come as often as it should. The 2 allows for the rarest. */
    private static void assertSameOdds(List<Double> nets, WagerOdds odds) {
        assertSameEdge(nets, odds);
        Map<Double, Long> seen = nets.stream().collect(Collectors.groupingBy(net -> net, Collectors.counting()));
        for (Distribution.Chance chance : odds.net().chances()) {
            double expected = ROUNDS * chance.probability();
            assertThat((double) seen.getOrDefault(chance.net(), 0L))
                    .as("%s, net %s", odds.name(), chance.net())
                    .isCloseTo(expected, within(ERRORS * Math.sqrt(expected * (1 - chance.probability())) + 2));
        }
        assertThat(odds.net().chances()).extracting(Distribution.Chance::net).containsAll(seen.keySet());
    }

    private static RoundBuilder played(Game game, int column, List<Card> deck) {
        List<Card> seat = deck.subList(0, game.seatCards());
        List<Card> dealer = deck.subList(10, 10 + game.dealerCards());
        List<Card> board = deck.subList(20, 20 + game.boardCards());
        RoundBuilder round = RoundBuilder.roundOf(game.id())
                .board(asText(board))
                .dealer(asText(dealer))
                .seat(1, asText(seat))
                .ante(STAKE);
        game.sideWagers().forEach(wager -> round.wagers(wager.id(), STAKE));
        game.wagers().stream()
                .filter(wager -> !wager.paytableNames().isEmpty())
                .forEach(wager -> round.paytable(wager.id(), chosen(wager.paytableNames(), column)));
        int antes = lastRaise(game, round, Cards.of(seat), dealer, Cards.of(board));
        return antes == 0 ? round.folds() : round.bets(antes);
    }

    private static int lastRaise(Game game, RoundBuilder round, long seat, List<Card> dealer, long board) {
        Strategy strategy = Strategy.of(game);
        if (game.setsHands()) {
            round.sets(asText(Cards.list(strategy.set(seat))));
            return strategy.raise(seat, 0);
        }
        if (game.hasBoard()) {
            int early = strategy.raise(seat, 0);
            return early > 0 ? early : strategy.raise(seat, board);
        }
        for (int raise = 1; raise <= 2; raise++) {
            if (strategy.raise(0, Cards.of(dealer.subList(0, 2 * raise))) > 0) {
                round.bets(game.mainWagers().get(raise).id(), STAKE);
            }
        }
        return strategy.raise(0, Cards.of(dealer));
    }

    private static String chosen(List<String> paytables, int column) {
        return paytables.isEmpty() ? null : paytables.get(Math.min(column, paytables.size() - 1));
    }

    private static String asText(List<Card> cards) {
        return cards.stream().map(Card::toString).collect(Collectors.joining(" "));
    }
}
