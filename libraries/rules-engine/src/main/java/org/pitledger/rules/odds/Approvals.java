package org.pitledger.rules.odds;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The house edges that the games' approvals print, and what there is to say where the count differs. */
final class Approvals {
    private static final Map<String, String> PRINTED = Map.ofEntries(
            Map.entry("open-stud main A", "2.77"),
            Map.entry("open-stud main B", "3.02"),
            Map.entry("open-stud two-way-bonus A", "3.44"),
            Map.entry("open-stud two-way-bonus B", "3.79"),
            Map.entry("open-stud two-way-bonus C", "4.25"),
            Map.entry("two-card-poker two-card-bonus 1", "4.23"),
            Map.entry("two-card-poker two-card-bonus 2", "7.60"),
            Map.entry("two-card-poker two-card-bonus 3", "7.39"),
            Map.entry("two-card-poker four-card-bonus 1", "5.275"),
            Map.entry("two-card-poker four-card-bonus 2", "5.5732"),
            Map.entry("five-card-pursuit main", "3.14"),
            Map.entry("five-card-pursuit flush-bonus 1", "5.96"),
            Map.entry("five-card-pursuit flush-bonus 2", "10.16"),
            Map.entry("five-card-pursuit five-card-bonus 1", "3.53"),
            Map.entry("five-card-pursuit five-card-bonus 2", "4.32"));

    private Approvals() {}

    static Optional<BigDecimal> printedPercent(WagerOdds odds) {
        return Optional.ofNullable(PRINTED.get(DealCounts.key(odds.game(), odds.wagerId(), odds.paytable())))
                .map(BigDecimal::new);
    }

    static Optional<String> note(MainOdds best) {
        return best.printedPercent()
                .filter(printed -> best.differsFromPrinted())
                .map(printed -> best.favoursThePlayer() ? pursuit(best, printed) : openStud(best, printed));
    }

    private static String pursuit(MainOdds best, BigDecimal printed) {
        return String.format(
                Locale.ROOT,
                "%s, paid as printed, favours the player. Its approval prints a house edge of %s%%, but under best play"
                        + " the house loses %.2f%% of the Antes, and %.2f%% to a guest who always sets the highest"
                        + " flush. Check the paytable with the game's supplier before dealing it.",
                best.game().name(),
                printed,
                -best.houseEdgePercent(),
                -best.under(PlayingStyle.SETS_THE_HIGHEST_FLUSH).houseEdgePercent());
    }

    private static String openStud(MainOdds best, BigDecimal printed) {
        PlayingStyle simpler = PlayingStyle.NEVER_FOLDS_TO_THREE_OF_A_KIND;
        return String.format(
                Locale.ROOT,
                "%s's approval prints %s%% for paytable %s, but best play holds the house to %.2f%%. The printed figure"
                        + " is near that of a simpler strategy: %s gives %.2f%%.",
                best.game().name(),
                printed,
                best.paytable(),
                best.houseEdgePercent(),
                simpler.words(),
                best.under(simpler).houseEdgePercent());
    }
}
