package org.pitledger.rules.hands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each count can be had by hand from binomials. */
class ShortHandsTest {
    @Test
    void twoCards() {
        assertThat(countsWorstFirst(Ranking.TWO_CARDS)).containsExactly(936L, 260L, 52L, 78L);
    }

    @Test
    void threeCards() {
        assertThat(countsWorstFirst(Ranking.THREE_CARDS)).containsExactly(16_440L, 3_744L, 1_096L, 720L, 52L, 48L);
        assertThat(countsWorstFirst(Ranking.THREE_CARDS_WITH_MINI_ROYAL)).endsWith(52L, 44L, 4L);
    }

    @Test
    void fourCards() {
        assertThat(countsWorstFirst(Ranking.FOUR_CARDS))
                .containsExactly(177_408L, 82_368L, 2_772L, 2_808L, 2_816L, 2_496L, 40L, 13L, 4L);
    }

    @Test
    void equalPairsArePartedByTheOddCard() {
        assertThat(Ranking.THREE_CARDS.strength(Cards.parse("9s 9d Kc")))
                .isGreaterThan(Ranking.THREE_CARDS.strength(Cards.parse("9h 9c Qd")));
    }

    private static List<Long> countsWorstFirst(Ranking ranking) {
        Map<Category, Long> counts = Arrays.stream(Cards.choices(Cards.DECK, ranking.plays()))
                .mapToObj(ranking::hand)
                .collect(Collectors.groupingBy(Hand::category, Collectors.counting()));
        return ranking.order().stream().map(counts::get).toList();
    }
}
