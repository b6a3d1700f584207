package org.pitledger.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.hands.Ranking;
import org.pitledger.schemas.events.Card;

/** Ranks seven-card hands on one thread. They are too many for the processor to learn their branches. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class RankingBenchmark {
    private static final int HANDS = 200_000;

    private final long[] hands = deal().stream().mapToLong(Cards::of).toArray();

    static List<List<Card>> deal() {
        var random = new Random(7);
        List<Card> deck = new ArrayList<>(Card.deck());
        List<List<Card>> hands = new ArrayList<>();
        while (hands.size() < HANDS) {
            Collections.shuffle(deck, random);
            hands.add(List.copyOf(deck.subList(0, 7)));
        }
        return hands;
    }

    @Benchmark
    @OperationsPerInvocation(HANDS)
    public int rank() {
        int sum = 0;
        for (long hand : hands) {
            sum += Ranking.POKER.strength(hand);
        }
        return sum;
    }
}
