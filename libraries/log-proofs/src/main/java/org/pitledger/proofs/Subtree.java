package org.pitledger.proofs;

import java.util.ArrayList;
import java.util.List;

/**
 * A complete subtree: the 2^level leaves from leaf index × 2^level on. Level 0 is a single leaf. Its hash never
 * changes as the log grows, so it can be stored once.
 */
public record Subtree(int level, long index) {

    /** The subtrees, largest first, that make up a tree of this size: those that a {@link Frontier} holds. */
    public static List<Subtree> ofTree(long size) {
        return covering(0, size);
    }

    /** The subtrees under the tree's node whose leaves run from {@code start} up to, not including, {@code end}. */
    static List<Subtree> covering(long start, long end) {
        var subtrees = new ArrayList<Subtree>();
        long next = start;
        while (next < end) {
            long leaves = Long.highestOneBit(end - next);
            subtrees.add(new Subtree(Long.numberOfTrailingZeros(leaves), next / leaves));
            next += leaves;
        }
        return List.copyOf(subtrees);
    }
}
