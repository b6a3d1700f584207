package org.pitledger.benchmarks;

import java.io.PrintStream;
import java.util.Locale;

/** Prints each figure as it comes, beside its baseline and target. */
final class Scoreboard {
    private final PrintStream out;
    private boolean allMet = true;

    Scoreboard(PrintStream out) {
        this.out = out;
    }

    void heading(String text) {
        out.println();
        out.println(text);
    }

    /** A rate that should be at least so many times the baseline's. */
    void compare(String work, double ours, double baseline, double target) {
        double ratio = ours / baseline;
        score(
                work,
                String.format(Locale.ROOT, "%,.0f beside %,.0f: %.2f times", ours, baseline, ratio),
                ratio >= target,
                "at least",
                target);
    }

    void atMost(String what, double figure, double target) {
        score(what, String.format(Locale.ROOT, "%,.2f", figure), figure <= target, "at most", target);
    }

    /** A figure with no target. */
    void note(String what, double figure) {
        out.println(String.format(Locale.ROOT, "  %-62s %,.1f", what, figure));
    }

    boolean allMet() {
        return allMet;
    }

    private void score(String what, String figure, boolean met, String bound, double target) {
        allMet &= met;
        out.println(String.format(
                Locale.ROOT, "  %-62s %-44s %s (%s %,.2f)", what, figure, met ? "met" : "MISSED", bound, target));
    }
}
