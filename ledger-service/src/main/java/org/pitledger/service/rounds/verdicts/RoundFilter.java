package org.pitledger.service.rounds.verdicts;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.service.platform.web.DayRange;
import org.pitledger.service.platform.web.Parameters;

/** Which rounds a search wants; null means any. */
public record RoundFilter(
        @Nullable String table,
        @Nullable String dealer,
        @Nullable String player,
        @Nullable String game,
        @Nullable String verdict,
        DayRange days) {

    public RoundFilter {
        table = Parameters.id("table", table);
        dealer = Parameters.id("dealer", dealer);
        player = Parameters.id("player", player);
        game = Parameters.oneOf("game", game, Games.all().stream().map(Game::id).toList());
        verdict = Parameters.oneOf(
                "verdict",
                verdict,
                Arrays.stream(Verdict.values()).map(Verdict::id).toList());
    }

    public RoundFilter on(DayRange otherDays) {
        return new RoundFilter(table, dealer, player, game, verdict, otherDays);
    }
}
