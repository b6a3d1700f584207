package org.pitledger.rules.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;

/** The file in which the counts ship. */
class DealCountsTest {
    private final DealCounts shipped = DealCounts.read(ExactOdds.shipped().counts());

    @Test
    void whatIsReadFromItIsWrittenBackAlike() throws IOException {
        DealCounts copy = new DealCounts();
        for (Game game : Games.all()) {
            copy.putFingerprint(game, shipped.fingerprint(game));
            List<String> paytables =
                    game.mainPaytables().isEmpty() ? Collections.singletonList(null) : game.mainPaytables();
            paytables.forEach(paytable -> shipped.tallies(game, paytable)
                    .forEach((style, tally) -> copy.putTally(game, paytable, style, tally)));
            game.sideWagers()
                    .forEach(wager -> wager.paytables()
                            .forEach(paytable ->
                                    copy.putWays(game, wager, paytable, shipped.ways(game, wager, paytable))));
        }

        try (InputStream file = DealCounts.class.getResourceAsStream("counts.txt")) {
            assertThat(file).asString(StandardCharsets.UTF_8).isEqualTo(copy.text());
        }
    }

    @Test
    void aGameThatIsForgottenMustBeCountedAgainAndTheOthersStay() {
        Game stud = Games.find("open-stud").orElseThrow();

        shipped.forget(stud);

        assertThat(shipped.text()).doesNotContain("open-stud").contains("[two-card-poker main, best]");
        assertThatNullPointerException()
                .isThrownBy(() -> shipped.fingerprint(stud))
                .withMessage("nothing is counted for open-stud fingerprint; recompute the odds");
    }

    @Test
    void countingNoGameAgainGivesTheShippedOdds() {
        ExactOdds odds = ExactOdds.recompute(List.of(), game -> {});

        assertThat(odds.isAsShipped()).isTrue();
        assertThat(odds.all())
                .hasSize(19)
                .map(WagerOdds::houseEdgePercent)
                .isEqualTo(ExactOdds.shipped().all().stream()
                        .map(WagerOdds::houseEdgePercent)
                        .toList());
    }
}
