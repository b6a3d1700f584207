package org.pitledger.rules.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitledger.rules.Deal;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.hands.Cards;

class PursuitStrategyTest {
    private final Game game = Games.find("five-card-pursuit").orElseThrow();
    private final PursuitStrategy strategy = new PursuitStrategy(game);

    static List<Worth> worths() {
        return List.of(
                new Worth("Ks 8s 4c 4d Kh", "Ks 8s", 1_134_415), new Worth("9s 3s 4c Jd Qh", "9s 3s", -1_677_009));
    }

    @Test
    void itPlaysAFlushThatLosesLessThanAFoldWould() {
        assertThat(Strategy.of(game).raise(Cards.parse("Qs 8s 4c 9d 2h"), 0)).isOne();
        assertThat(Strategy.of(game).raise(Cards.parse("As Ks 4c 9d 2h"), 0)).isOne();
        assertThat(Strategy.of(game).raise(Cards.parse("9s 3s 4c Jd Qh"), 0)).isZero();
    }

    @Test
    void itSetsALowerFlushToLeaveThreeOfAKind() {
        assertThat(strategy.set(Cards.parse("As Ks Qs Kd Kh"))).isEqualTo(Cards.parse("As Qs"));
    }

    @ParameterizedTest
    @MethodSource("worths")
    void itKnowsWhatAFlushIsWorth(Worth worth) {
        assertThat(strategy.net(Cards.parse(worth.seat()), Cards.parse(worth.flush())))
                .isEqualTo(worth.net());
    }

    @ParameterizedTest
    @MethodSource("worths")
    @Tag("slow")
    void thatIsWhatMeetingEveryDealersHandGives(Worth worth) {
        long seat = Cards.parse(worth.seat());
        long flush = Cards.parse(worth.flush());

        assertThat(Arrays.stream(Cards.choices(Cards.DECK & ~seat, 5))
                        .mapToDouble(dealer -> net(new Deal(seat, flush, dealer, 0)))
                        .sum())
                .isEqualTo((double) worth.net());
    }

    private double net(Deal deal) {
        return game.mainWagers().stream()
                .mapToDouble(wager -> game.outcome(wager, wager.paytable(null).orElseThrow(), deal)
                        .netPerUnit())
                .sum();
    }

    /** The net on Ante and Play, summed over all the dealer's hands. */
    record Worth(String seat, String flush, long net) {}
}
