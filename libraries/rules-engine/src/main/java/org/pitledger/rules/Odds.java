package org.pitledger.rules;

/** What a win pays: {@code win} for every {@code stake}, as in 3 to 2. */
public record Odds(int win, int stake) {
    static final Odds EVEN = toOne(1);

    public Odds {
        if (win < 0 || stake < 1) {
            throw new IllegalArgumentException(win + " to " + stake + " are no odds; write them as in 6 to 1");
        }
    }

    public static Odds toOne(int win) {
        return new Odds(win, 1);
    }

    /** What a stake of 1 wins, unrounded: for statistics, never for money. */
    public double perUnit() {
        return (double) win / stake;
    }

    /** What a stake wins. Odds that can leave part of a chip are rounded down to whole chips. */
    long winnings(long stakeCents, long chipCents) {
        long exact = Math.multiplyExact(stakeCents, win);
        return stake == 1 ? exact : exact / stake / chipCents * chipCents;
    }

    boolean areAboveEven() {
        return win > stake;
    }

    @Override
    public String toString() {
        return win + " to " + stake;
    }
}
