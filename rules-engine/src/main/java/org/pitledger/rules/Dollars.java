package org.pitledger.rules;

import java.util.Locale;

/** Money as people read it. */
public final class Dollars {
    private Dollars() {}

    /** As in {@code $1,250.00} or {@code -$5.00}, whatever the machine's locale. */
    public static String format(long cents) {
        return String.format(
                Locale.US, "%s$%,d.%02d", cents < 0 ? "-" : "", Math.abs(cents / 100), Math.abs(cents % 100));
    }
}
