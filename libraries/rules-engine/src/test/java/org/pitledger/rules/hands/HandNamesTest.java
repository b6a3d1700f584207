package org.pitledger.rules.hands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hands as a dealer calls them. */
class HandNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ks 9d 7c 4h 2s | king high                     | [Ks, 9d, 7c, 4h, 2s]
            6s 6d Kc 4h 2s | a pair of sixes               | [6s, 6d, Kc, 4h, 2s]
            6s 6d Kc 4h 4s | two pair (sixes and fours)    | [6s, 6d, 4s, 4h, Kc]
            6s 6d 6c Kh 2s | three of a kind (sixes)       | [6s, 6d, 6c, Kh, 2s]
            8s 7d 6c 5h 4s | an eight-high straight        | [8s, 7d, 6c, 5h, 4s]
            Ks 9s 7s 4s 2s | a king-high flush             | [Ks, 9s, 7s, 4s, 2s]
            6s 6d 6c Kh Ks | a full house (sixes over kings) | [6s, 6d, 6c, Ks, Kh]
            6s 6d 6c 6h Ks | four of a kind (sixes)        | [6s, 6h, 6d, 6c, Ks]
            9s 8s 7s 6s 5s | a nine-high straight flush    | [9s, 8s, 7s, 6s, 5s]
            As Ks Qs Js Ts | a royal flush                 | [As, Ks, Qs, Js, Ts]
            """)
    void aPokerHandIsCalledByItsNameAndShownWithItsKickersLast(String cards, String name, String playing) {
        Hand hand = Ranking.POKER.hand(Cards.parse(cards));

        assertThat(hand.spoken()).isEqualTo(name);
        assertThat(hand.playing()).hasToString(playing);
    }

    @Test
    void twoCardsAreCalledByBothRanksAndSuitsByTheirCount() {
        assertThat(Ranking.TWO_CARDS.hand(Cards.parse("Ks 9d")).spoken()).isEqualTo("king-nine high");
        assertThat(Ranking.SUITS.hand(Cards.parse("Ks 9s 4d 3c 2h")).spoken()).isEqualTo("two suited cards");
        assertThat(Ranking.SUITS.hand(Cards.parse("As Ks Qs 3c 2h")).spoken()).isEqualTo("a mini royal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6s 6d Kc 4h 2s | 6h 6c Kd 4c 2d |
            6s 6d Kc 4h 2s | 5h 5c Kd 4c 2d |
            6s 6d Kc 4h 2s | Ah 9c Kd 4c 2d |
            6s 6d Kc 4h 2s | 6h 6c Kd 5c 2d | on the kicker, four against five
            Ks 9s 7s 4s 2s | Kd 9d 6d 4d 2d | on the highest card that differs, seven against six
            """)
    void handsArePartedOnlyWhereTheirNamesLeaveADoubt(String one, String other, String parting) {
        assertThat(Ranking.POKER
                        .hand(Cards.parse(one))
                        .partedFrom(Ranking.POKER.hand(Cards.parse(other)))
                        .orElse(null))
                .isEqualTo(parting);
    }
}
