package org.pitledger.rules.hands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CardsTest {
    @Test
    void amongEqualChoicesTheLowestCardsAreAlwaysTaken() {
        assertThat(Cards.list(Cards.best(Cards.parse("Ks Kh Kd Kc"), 2, Ranking.TWO_CARDS::strength)))
                .hasToString("[Kd, Kc]");
    }

    @Test
    void aHandIsAtLeastItselfAndNotTheNextOneUp() {
        Hand deuces = Ranking.TWO_CARDS.hand(Cards.parse("2c 2d"));

        assertThat(deuces.isAtLeast(Category.PAIR, Rank.TWO)).isTrue();
        assertThat(deuces.isAtLeast(Category.PAIR, Rank.THREE)).isFalse();
    }

    @Test
    void onlyTheHighestRanksAreKeptAsKickers() {
        assertThat(Strength.highest(ranks("5s 4d 3c 2h"), 3)).isEqualTo(ranks("5s 4d 3c"));
        assertThat(Strength.highest(ranks("As Qd 9c 3h 2s"), 3)).isEqualTo(ranks("As Qd 9c"));
        assertThat(Strength.highest(ranks("As 2s"), 3)).isEqualTo(ranks("As 2s"));
    }

    private static int ranks(String cards) {
        return Cards.ranks(Cards.parse(cards));
    }
}
