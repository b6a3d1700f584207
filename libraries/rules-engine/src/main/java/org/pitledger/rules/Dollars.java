package org.pitledger.rules;

/** Money as people read it. */
public final class Dollars {
    private Dollars() {}

    /** As in {@code $1,250.00} or {@code -$5.00}, whatever the machine's locale. */
    public static String format(long cents) {
        // Every wager's reason names money, and String.format took longer than the replay itself.
        var text = new StringBuilder().append(Math.abs(cents / 100));
        for (int comma = text.length() - 3; comma > 0; comma -= 3) {
            text.insert(comma, ',');
        }
        long odd = Math.abs(cents % 100);
        return (cents < 0 ? "-$" : "$") + text + (odd < 10 ? ".0" : ".") + odd;
    }
}
