package org.pitledger.rules.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.rules.Games;
import org.pitledger.rules.hands.Cards;

/** Each rule of thumb, by a hand on either side of it. */
class StrategyTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            three of a kind, however low  | 2c 2d 2h | 3
            a pair of fives               | 5c 5d 2h | 3
            a pair of fours               | 4c 4d Ah | 0
            three high cards with an ace  | Ac Td Jh | 3
            three high cards, suited      | Kc Tc Jc | 3
            three high cards and no more  | Kc Td Jh | 0
            two high, suited, with an ace | Ac Tc 2c | 3
            a nine is not high            | Ac 9c 2c | 0
            two high with an ace          | Ac Td 2h | 0
            """)
    void inHoldemOnlyAStrongHandBetsBeforeTheBoard(String rule, String seat, int antes) {
        assertThat(of("premium-holdem").raise(Cards.parse(seat), 0)).isEqualTo(antes);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a straight                        | 3c 4d Kh | 5s 6c 7d Qh | 2
            two pairs of its own              | 2c 3d 8h | 2s 3c Kd Qh | 2
            a pair under one card             | Qc 3d 8h | Qs 5c Kd 2h | 2
            a pair under two cards            | 9c 3d 8h | 9s Qc Kd 2h | 1
            a paired board is no overcard     | 9c 3d 8h | 9s Qc Kd Kh | 2
            three of a kind under two cards   | 4c 4d 8h | 4s Qc Kd 2h | 2
            nothing, on an unpaired board     | Ac 3d 8h | 9s Qc Kd 2h | 0
            a king beside the board's pair    | Kc 3d 8h | 9s 9c 5d 2h | 1
            a queen beside the board's pair   | Qc 3d 8h | 9s 9c 5d 2h | 0
            a queen, and the board has an ace | Qc 3d 8h | 9s 9c Ad 2h | 1
            a queen beside its two pairs      | Qc 3d 8h | 9s 9c 5d 5h | 1
            """)
    void afterTheBoardItBetsByWhatItsOwnCardsAdd(String rule, String seat, String board, int antes) {
        assertThat(of("premium-holdem").raise(Cards.parse(seat), Cards.parse(board)))
                .isEqualTo(antes);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            eighteen pips            | Kc 5d             | 1
            nineteen pips            | Kc 6d             | 0
            seventeen pips, suited   | Kc 4c             | 1
            eighteen pips, suited    | Kc 5c             | 0
            an ace                   | Ac 2d             | 0
            a pair                   | 2c 2d             | 0
            four odd cards           | Kc Qd Jh 2s       | 1
            an ace and one high card | Ac Td 9h 2s       | 1
            an ace and two           | Ac Td Jh 2s       | 0
            four in a row            | 5c 6d 7h 8s       | 0
            four to a flush          | 2c 6c 7c Jc       | 0
            a pair among four        | 2c 2d 7h Js       | 0
            a pair of aces           | Ac Ad 7h Js 4c 2d | 1
            queens up                | Qc Qd 7h 7s 4c 2d | 1
            kings up                 | Kc Kd 7h 7s 4c 2d | 0
            tens full                | Tc Td Th 7s 7c 2d | 1
            jacks full               | Jc Jd Jh 7s 7c 2d | 0
            """)
    void inOpenStudItRaisesWhileTheDealerShowsLittle(String rule, String dealer, int antes) {
        assertThat(of("open-stud").raise(0, Cards.parse(dealer))).isEqualTo(antes);
    }

    @Test
    void inTwoCardPokerItCallsWithASuitedQueenSixOrBetter() {
        Strategy strategy = of("two-card-poker");

        assertThat(strategy.set(Cards.parse("Qs 6s Ad 2c"))).isEqualTo(Cards.parse("Qs 6s"));
        assertThat(strategy.raise(Cards.parse("Qs 6s Ad 2c"), 0)).isOne();
        assertThat(strategy.raise(Cards.parse("Qs 5s Ad 2c"), 0)).isZero();
    }

    @Test
    void whereNoHandIsSetAllCardsPlay() {
        assertThat(of("premium-holdem").set(Cards.parse("Qs 6s Ad"))).isEqualTo(Cards.parse("Qs 6s Ad"));
    }

    private static Strategy of(String game) {
        return Strategy.of(Games.find(game).orElseThrow());
    }
}
