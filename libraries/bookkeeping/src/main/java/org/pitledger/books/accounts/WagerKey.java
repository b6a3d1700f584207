package org.pitledger.books.accounts;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.odds.WagerOdds;

/**
 * One kind of wager.
 *
 * @param paytable null where there is no choice, or the round named none
 */
public record WagerKey(String game, String wager, @Nullable String paytable) implements Comparable<WagerKey> {

    /** Stands for all of a game's main wagers together. */
    public static final String MAIN = WagerOdds.MAIN;

    private static final Comparator<WagerKey> ORDER = Comparator.comparing(WagerKey::game)
            .thenComparing(WagerKey::wager)
            .thenComparing(key -> requireNonNullElse(key.paytable(), ""));

    @Override
    public int compareTo(WagerKey other) {
        return ORDER.compare(this, other);
    }
}
