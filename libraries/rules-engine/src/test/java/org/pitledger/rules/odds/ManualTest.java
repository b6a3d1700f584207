package org.pitledger.rules.odds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.Paytable;
import org.pitledger.rules.Wager;
import org.pitledger.schemas.verdicts.Finding;
import org.pitledger.schemas.verdicts.Verdict;

/** Checks the manual's tables against the engine. A failure prints the table to paste in. */
class ManualTest {
    private static final Path DOCS = Path.of(System.getProperty("pitledger.checkout"), "docs");

    static List<Game> games() {
        return Games.all();
    }

    @ParameterizedTest
    @MethodSource("games")
    void aGamesPageHasItsPaytablesAndItsOdds(Game game) {
        assertThat(DOCS.resolve("games/" + game.id() + ".md"))
                .content()
                .contains(tables(game))
                .contains(game.qualifier());
    }

    @Test
    void everyVerdictAndFindingHasItsRow() {
        assertThat(DOCS.resolve("verdicts.md"))
                .content()
                .contains(Stream.concat(
                                Stream.of(Verdict.values()).map(Verdict::id),
                                Stream.of(Finding.Code.values()).map(Finding.Code::id))
                        .map(id -> "\n| `" + id + "` | ")
                        .toList());
    }

    static List<String> tables(Game game) {
        List<WagerOdds> odds = ExactOdds.shipped().all().stream()
                .filter(each -> each.game() == game)
                .toList();
        List<String> tables = new ArrayList<>();
        game.wagers().stream()
                .filter(wager -> !wager.paytables().isEmpty())
                .forEach(wager -> tables.add(paytables(wager)));
        tables.add(table(
                List.of("Wager", "House edge", "Printed", "Hit rate", "Standard deviation"),
                odds.stream().map(ManualTest::edge)));
        tables.add(table(
                List.of("Main game under", "House edge", "Fold rate"),
                odds.stream()
                        .filter(MainOdds.class::isInstance)
                        .map(MainOdds.class::cast)
                        .flatMap(ManualTest::styles)));
        return tables;
    }

    private static String paytables(Wager wager) {
        // Paytables need not have the same lines: one that a later paytable adds goes before the next that both have.
        List<String> labels = new ArrayList<>();
        for (Paytable table : wager.paytables()) {
            int place = labels.size();
            for (int line = table.lines().size() - 1; line >= 0; line--) {
                String label = table.lines().get(line).label();
                if (!labels.contains(label)) {
                    labels.add(place, label);
                }
                place = labels.indexOf(label);
            }
        }
        return table(
                Stream.concat(
                                Stream.of(wager.name() + ", by " + wager.goesBy()),
                                wager.paytables().stream()
                                        .map(table -> table.name() == null ? "Pays" : "Paytable " + table.name()))
                        .toList(),
                labels.stream()
                        .map(label -> Stream.concat(
                                        Stream.of(label),
                                        wager.paytables().stream().map(table -> pays(table, label)))
                                .toList()));
    }

    private static String pays(Paytable table, String label) {
        return table.lines().stream()
                .filter(line -> line.label().equals(label))
                .map(line -> line.odds().toString())
                .findAny()
                .orElse("no such line");
    }

    private static List<String> edge(WagerOdds odds) {
        return List.of(
                odds.name() + paytable(odds),
                percent(odds.net().houseEdge(), 4),
                odds.printedPercent().map(printed -> printed + "%").orElse("none")
                        + (odds.differsFromPrinted() ? ", **differs**" : ""),
                percent(odds.net().hitRate(), 2),
                String.format(Locale.ROOT, "%.2f", odds.net().standardDeviation()));
    }

    private static Stream<List<String>> styles(MainOdds best) {
        return best.styles().stream()
                .map(best::under)
                .map(odds -> List.of(
                        odds.style().words() + paytable(odds),
                        percent(odds.net().houseEdge(), 4),
                        percent(odds.foldRate(), 2)));
    }

    private static String paytable(WagerOdds odds) {
        return odds.paytable() == null ? "" : ", paytable " + odds.paytable();
    }

    private static String percent(double fraction, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * fraction);
    }

    /** With the blank lines around it, so that a row too many is noticed as well. */
    private static String table(List<String> headings, Stream<List<String>> rows) {
        return "\n\n" + row(headings) + "|---" + "|--:".repeat(headings.size() - 1) + "|\n"
                + rows.map(ManualTest::row).collect(Collectors.joining()) + "\n";
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
