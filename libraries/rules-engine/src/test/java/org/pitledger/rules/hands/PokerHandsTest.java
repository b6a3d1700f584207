package org.pitledger.rules.hands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Card;

class PokerHandsTest {
    private static final Path OUTSIDE = Path.of(System.getProperty("pitledger.testData"), "hand-ranks.csv");

    @Test
    void allFiveCardHandsFallIntoTheKnownCategoriesAndClasses() {
        int[] hands = new int[PokerHands.ORDER.size()];
        int[] classes = new int[PokerHands.ORDER.size()];
        int[] strengths = Arrays.stream(Cards.choices(Cards.DECK, 5))
                .mapToInt(Ranking.POKER::strength)
                .sorted()
                .toArray();
        for (int index = 0; index < strengths.length; index++) {
            hands[Strength.place(strengths[index])]++;
            classes[Strength.place(strengths[index])] += index == 0 || strengths[index] != strengths[index - 1] ? 1 : 0;
        }

        assertThat(hands).containsExactly(1_302_540, 1_098_240, 123_552, 54_912, 10_200, 5_108, 3_744, 624, 36, 4);
        assertThat(classes).containsExactly(1_277, 2_860, 858, 858, 10, 1_277, 156, 156, 9, 1);
        assertThat(Arrays.stream(classes).sum()).isEqualTo(7_462);
    }

    @Property(tries = 3_000, seed = "7")
    void ordersAnyTwoHandsAsTheNaiveEvaluatorDoes(@ForAll("decks") List<Card> deck, @ForAll("sizes") int size) {
        // Hands that share most of their cards are often separated by a kicker, or not at all.
        List<Card> one = deck.subList(0, size);
        List<Card> other = deck.subList(1, size + 1);
        Hand hand = Ranking.POKER.hand(Cards.of(one));

        assertThat(hand.category()).isEqualTo(PokerHands.ORDER.get(NaivePoker.best(one)[0]));
        assertThat(Integer.compare(hand.strength(), Ranking.POKER.strength(Cards.of(other))))
                .isEqualTo(Integer.signum(Arrays.compare(NaivePoker.best(one), NaivePoker.best(other))));
        assertThat(NaivePoker.best(hand.playing())).isEqualTo(NaivePoker.best(one));
    }

    /** The whole deck, and cut-down ones that are rich in full houses, flushes and straights. */
    @Provide
    Arbitrary<List<Card>> decks() {
        return Arbitraries.of("..", "[2-5].", ".[hs]", "[A2-6][cd]", "[9TJQKA][cds]")
                .flatMap(kept -> Arbitraries.shuffle(Card.deck().stream()
                        .filter(card -> card.toString().matches(kept))
                        .toList()));
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Arbitraries.of(5, 6, 7);
    }

    @Test
    void ordersTheOutsideHandsAsTheirRanksDo() throws IOException {
        assumeTrue(Files.exists(OUTSIDE), "the outside hands are not at " + OUTSIDE);
        List<String> rows = Files.readAllLines(OUTSIDE);
        TreeMap<Integer, Integer> strengthByRank = new TreeMap<>();
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            int strength = Ranking.POKER.strength(Cards.parse(cells[0]));

            assertThat(strengthByRank.computeIfAbsent(Integer.valueOf(cells[1]), rank -> strength))
                    .as(row)
                    .isEqualTo(strength);
        }

        assertThat(rows).hasSize(3_001);
        assertThat(List.copyOf(strengthByRank.values()))
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void allocatesNothing() {
        long[] hands = Cards.choices(Cards.parse("As Ks Qs Js Ts 9s Ah Kh 9h 5h Ad 9d 4d 2c 9c"), 7);
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int best = Ranking.POKER.strength(hands[0]);

        long before = thread.getCurrentThreadAllocatedBytes();
        for (long hand : hands) {
            best = Math.max(best, Ranking.POKER.strength(hand));
        }
        long allocated = thread.getCurrentThreadAllocatedBytes() - before;

        assertThat(allocated).as("bytes for %d hands", hands.length).isLessThan(hands.length);
        assertThat(PokerHands.ORDER.get(Strength.place(best))).isEqualTo(Category.ROYAL_FLUSH);
    }
}
