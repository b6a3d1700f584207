package org.pitledger.replay.math;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.Wager;
import org.pitledger.rules.odds.ExactOdds;
import org.pitledger.rules.odds.WagerOdds;
import org.pitledger.schemas.json.Wording;

/**
 * The figures that were asked for.
 *
 * @param wager a side wager's id or {@code main}; null for all
 */
record OddsSelection(
        List<Game> games, @Nullable String wager, @Nullable String paytable) {

    /** A wager's id alone finds its game. One main wager has no edge of its own, so it stands for its main game. */
    static OddsSelection of(@Nullable String game, @Nullable String wager, @Nullable String paytable) {
        List<Game> games = Games.all();
        if (game != null) {
            String id = known("game", game, games.stream().map(Game::id), "");
            games = List.of(Games.find(id).orElseThrow());
        }
        OddsSelection selection = wager == null ? new OddsSelection(games, null, null) : ofWager(games, wager);
        return paytable == null
                ? selection
                : new OddsSelection(
                        selection.games, selection.wager, known("paytable", paytable, selection.paytables(), " here"));
    }

    private static OddsSelection ofWager(List<Game> games, String given) {
        List<Game> asMain = games.stream()
                .filter(game -> given.equalsIgnoreCase(WagerOdds.MAIN)
                        || game.mainWagers().stream().anyMatch(main -> given.equalsIgnoreCase(main.id())))
                .toList();
        if (!asMain.isEmpty()) {
            return new OddsSelection(asMain, WagerOdds.MAIN, null);
        }
        Stream<String> ids =
                games.stream().flatMap(game -> game.sideWagers().stream()).map(Wager::id);
        String id = known(
                "wager",
                given,
                Stream.concat(Stream.of(WagerOdds.MAIN), ids),
                games.size() == 1 ? " of " + games.get(0).name() : "");
        return new OddsSelection(
                games.stream().filter(game -> game.wager(id).isPresent()).toList(), id, null);
    }

    private static String known(String thing, String given, Stream<String> names, String where) {
        List<String> choices = names.distinct().toList();
        String hint =
                choices.isEmpty() ? "there is no choice, so leave it out" : "use one of " + String.join(", ", choices);
        return choices.stream()
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Failure.of(Wording.quote(given) + " is not a " + thing + where + "; " + hint + "."));
    }

    private Stream<String> paytables() {
        return games.stream()
                .flatMap(game -> game.wagers().stream())
                .filter(each -> wager == null || wager.equals(each.isMain() ? WagerOdds.MAIN : each.id()))
                .flatMap(each -> each.paytableNames().stream());
    }

    /** The side wager, where the choice is of one. */
    Optional<Wager> sideWager() {
        return wager == null ? Optional.empty() : games.get(0).wager(wager);
    }

    List<WagerOdds> among(ExactOdds exact) {
        return exact.all().stream()
                .filter(odds -> games.contains(odds.game()))
                .filter(odds -> wager == null || wager.equals(odds.wagerId()))
                .filter(odds -> paytable == null || paytable.equals(odds.paytable()))
                .toList();
    }
}
