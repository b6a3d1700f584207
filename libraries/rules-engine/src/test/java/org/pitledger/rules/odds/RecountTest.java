package org.pitledger.rules.odds;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.Wager;

/** The counts that take a second or less, made again. */
class RecountTest {
    private static final DealCounts SHIPPED =
            DealCounts.read(ExactOdds.shipped().counts());

    @ParameterizedTest
    @CsvSource({"premium-holdem, hole-card-bonus", "two-card-poker, two-card-bonus"})
    void aSideWagerCountedNowHasTheShippedWays(String gameId, String wagerId) {
        Game game = Games.find(gameId).orElseThrow();
        Wager wager = game.wager(wagerId).orElseThrow();
        SideCount count = SideCount.of(game, wager);

        assertThat(wager.paytables())
                .allSatisfy(
                        paytable -> assertThat(count.ways(paytable)).isEqualTo(SHIPPED.ways(game, wager, paytable)));
    }

    @Test
    void aMainGameCountedNowHasTheShippedEndings() {
        Game game = Games.find("two-card-poker").orElseThrow();

        assertThat(new SetHandCount(game).tallies(PlayingStyle.BEST, PlayingStyle.SIMULATED))
                .hasSize(2)
                .allSatisfy((style, tally) -> assertThat(tally.ways())
                        .isEqualTo(SHIPPED.tallies(game, null).get(style).ways()));
    }
}
