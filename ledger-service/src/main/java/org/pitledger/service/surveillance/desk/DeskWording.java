package org.pitledger.service.surveillance.desk;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.pitledger.service.corrections.ShownCorrection;
import org.pitledger.service.platform.pages.Figures;

/** The wording of the surveillance desk's pages. */
public final class DeskWording {
    private static final double MIN_CHANCE_SHOWN = 1e-6;

    private DeskWording() {}

    /** A player's net, as in "$10.00 paid out". */
    public static String money(long netCents) {
        if (netCents == 0) {
            return "No money moved";
        }
        return Figures.dollars(Math.abs(netCents)) + (netCents > 0 ? " paid out" : " recovered");
    }

    public static String summary(ShownCorrection correction) {
        if (correction.adjustment() != null) {
            return correction.adjustment().inWords();
        }
        return requireNonNull(correction.amendment()).inWords();
    }

    /** As in "1 in 8,200". */
    public static String chance(double chance) {
        if (chance > 0.5) {
            return "Ordinary";
        }
        return chance < MIN_CHANCE_SHOWN
                ? "Under 1 in a million"
                : "1 in "
                        + Figures.count(BigDecimal.valueOf(1 / chance)
                                .round(new MathContext(2, RoundingMode.DOWN))
                                .longValue());
    }

    /** The tone of the badge for a kind of exception, a status or an outcome. */
    public static String tone(String id) {
        return switch (id) {
            case "mispaid", "unexplained-win", "rejected" -> "bad";
            case "approved", "cleared", "upheld", "partly-upheld" -> "good";
            case "large-payout", "left-open", "taken", "disputed" -> "info";
            case "withdrawn", "denied" -> "plain";
            default -> "warn";
        };
    }
}
