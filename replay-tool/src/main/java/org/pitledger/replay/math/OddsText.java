package org.pitledger.replay.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.rules.Game;
import org.pitledger.rules.odds.MainOdds;
import org.pitledger.rules.odds.PlayingStyle;
import org.pitledger.rules.odds.SideOdds;
import org.pitledger.rules.odds.WagerOdds;

/** Odds for people. Notes come last, where the eye stops. */
final class OddsText {
    private static final Pattern LINE = Pattern.compile("(.{1,79})(?: |$)");

    private OddsText() {}

    static String of(List<WagerOdds> all, boolean inDetail) {
        List<String> parts = new ArrayList<>();
        for (Game game : all.stream().map(WagerOdds::game).distinct().toList()) {
            List<WagerOdds> ofGame =
                    all.stream().filter(odds -> odds.game().equals(game)).toList();
            parts.add(game.name() + " (" + game.id() + ")\n" + summary(ofGame));
            if (inDetail) {
                ofGame.forEach(
                        odds -> parts.add(odds instanceof SideOdds side ? lines(side) : shares((MainOdds) odds)));
            }
        }
        parts.add(wrapped(
                all.stream().anyMatch(MainOdds.class::isInstance)
                        ? "Counted and printed are house edges: a share of the stake, or in a main game of the Ante under best play."
                        : "Counted and printed are house edges, as a share of the stake."));
        for (WagerOdds odds : all) {
            odds.note()
                    .ifPresent(note -> parts.add(wrapped((odds.favoursThePlayer() ? "WARNING: " : "Note: ") + note)));
        }
        return String.join("\n", parts);
    }

    private static String summary(List<WagerOdds> ofGame) {
        var table = new TextColumns("<<>>>><", "Wager", "Paytable", "Counted", "Printed", "Hit rate", "Std dev", "");
        for (WagerOdds odds : ofGame) {
            table.add(
                    odds.wagerId(),
                    Objects.requireNonNullElse(ProposedOdds.paytable(odds), "-"),
                    percent(odds.net().houseEdge(), 4),
                    odds.printedPercent().map(printed -> printed + "%").orElse("-"),
                    percent(odds.net().hitRate(), 2),
                    decimal(odds.net().standardDeviation(), 2),
                    mark(odds));
        }
        return table.toString();
    }

    private static String mark(WagerOdds odds) {
        if (odds.favoursThePlayer()) {
            return (odds.differsFromPrinted() ? "DIFFERS; " : "") + "FAVOURS THE PLAYER";
        }
        if (odds.differsFromPrinted()) {
            return "DIFFERS";
        }
        return odds.printedPercent().isPresent() ? "agrees" : "";
    }

    private static String lines(SideOdds odds) {
        var table = new TextColumns("<>>>>", "Line", "Pays", "Ways", "Probability", "Return");
        for (SideOdds.Line line : odds.lines()) {
            table.add(
                    line.label(),
                    line.pays().toString(),
                    CountText.of(line.ways()),
                    percent(line.probability(), 6),
                    percent(line.playerReturn(), 4));
        }
        double losing = (double) odds.losingWays() / odds.deals();
        table.add("anything else", "loses", CountText.of(odds.losingWays()), percent(losing, 6), percent(-losing, 4));
        table.add(
                "all",
                "",
                CountText.of(odds.deals()),
                percent(1, 6),
                percent(-odds.net().houseEdge(), 4));
        return title(odds) + ", by " + odds.wager().goesBy() + "\n" + table;
    }

    private static String shares(MainOdds odds) {
        var table = new TextColumns("<>>", "Wager", "Average stake", "Share of the edge");
        double staked = 0;
        for (MainOdds.Share share : odds.shares()) {
            table.add(share.wager().id(), decimal(share.averageStake(), 4), percent(share.houseEdge(), 4));
            staked += share.averageStake();
        }
        table.add("all", decimal(staked, 4), percent(odds.net().houseEdge(), 4));
        var styles = new TextColumns("<>>", "Under", "House edge", "Fold rate");
        for (PlayingStyle style : odds.styles()) {
            MainOdds played = odds.under(style);
            styles.add(style.words(), percent(played.net().houseEdge(), 4), percent(played.foldRate(), 2));
        }
        return title(odds) + ", for an Ante of 1, over " + CountText.of(odds.deals(), "deal") + "\n" + table + "\n"
                + styles;
    }

    private static String title(WagerOdds odds) {
        String paytable = ProposedOdds.paytable(odds);
        return odds.name() + (paytable == null ? "" : ", paytable " + paytable);
    }

    private static String percent(double fraction, int decimals) {
        return decimal(100 * fraction, decimals) + "%";
    }

    /** Adding 0 turns a negative zero into a plain one. */
    private static String decimal(double number, int decimals) {
        return String.format(Locale.US, "%,." + decimals + "f", number + 0.0);
    }

    private static String wrapped(String paragraph) {
        return LINE.matcher(paragraph).replaceAll("$1\n");
    }
}
