package org.pitledger.replay.terminal;

import java.util.Locale;

/** Counts as people read them, whatever the machine's locale. */
public final class CountText {
    private CountText() {}

    /** As in {@code 1,607}. */
    public static String of(long count) {
        return String.format(Locale.US, "%,d", count);
    }

    /** As in {@code 1 round} or {@code 1,607 rounds}. */
    public static String of(long count, String noun) {
        return of(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
