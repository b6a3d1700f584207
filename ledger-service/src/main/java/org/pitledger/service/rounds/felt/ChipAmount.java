package org.pitledger.service.rounds.felt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a stake or a settlement adds up to, from one step of a round.
 *
 * @param until the step at which more is added; null if none is
 */
public record ChipAmount(long cents, int from, @Nullable Integer until) {

    private static final long[] CHIP_DOLLARS = {1000, 500, 100, 25, 5, 1};
    private static final int MAX_STACK_HEIGHT = 5;

    /** The chips' values in dollars, from the bottom up. A stack is only a picture: its top chip bears the amount. */
    public List<Long> chips() {
        List<Long> chips = new ArrayList<>();
        long dollars = Math.max(1, cents / 100);
        for (long chip : CHIP_DOLLARS) {
            for (; dollars >= chip && chips.size() < MAX_STACK_HEIGHT; dollars -= chip) {
                chips.add(chip);
            }
        }
        return chips;
    }

    static void add(List<ChipAmount> sums, long cents, int step) {
        long before = 0;
        if (!sums.isEmpty()) {
            ChipAmount last = sums.get(sums.size() - 1);
            sums.set(sums.size() - 1, new ChipAmount(last.cents, last.from, step));
            before = last.cents;
        }
        sums.add(new ChipAmount(Math.addExact(before, cents), step, null));
    }
}
