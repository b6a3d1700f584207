package org.pitledger.proofs;

import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The stored subtrees that one proof is made from: fewer than two for each level of the tree. Fetch {@link #subtrees}
 * in one query, then {@link #build} the proof.
 */
public final class ProofPlan {

    /** For each hash of the proof, lowest first, the subtrees that join to give it. */
    private final List<List<Subtree>> steps;

    private ProofPlan(List<List<Subtree>> steps) {
        this.steps = steps;
    }

    /** That an entry is in the log of this size: PATH of RFC 6962, section 2.1.1. */
    public static ProofPlan inclusion(long index, long size) {
        Proofs.requireEntry(index, size);
        var steps = new ArrayDeque<List<Subtree>>();
        var node = new Node(0, size);
        while (node.end() - node.start() > 1) {
            node = node.descendTo(index, steps);
        }
        return new ProofPlan(List.copyOf(steps));
    }

    /** That the log only grew between two sizes: PROOF of RFC 6962, section 2.1.2. */
    public static ProofPlan consistency(long oldSize, long newSize) {
        Proofs.requireGrowth(oldSize, newSize);
        var steps = new ArrayDeque<List<Subtree>>();
        var node = new Node(0, newSize);
        while (node.end() != oldSize) {
            node = node.descendTo(oldSize - 1, steps);
        }
        // A node that starts at 0 is the old root, which the verifier has.
        if (node.start() > 0) {
            steps.addFirst(node.subtrees());
        }
        return new ProofPlan(List.copyOf(steps));
    }

    /** Every subtree that {@link #build} will ask for, once each. */
    public List<Subtree> subtrees() {
        return steps.stream().flatMap(List::stream).toList();
    }

    /** The proof, from a source that gives each subtree's hash, or null where it has none. */
    public List<Hash> build(Function<Subtree, @Nullable Hash> stored) {
        return steps.stream()
                .map(step -> Frontier.join(
                        step.stream().map(subtree -> read(stored, subtree)).toList()))
                .toList();
    }

    private static Hash read(Function<Subtree, @Nullable Hash> stored, Subtree subtree) {
        Hash hash = stored.apply(subtree);
        if (hash == null) {
            throw new ProofException("the stored tree lacks node " + subtree.index() + " of level " + subtree.level());
        }
        return hash;
    }

    /** The node over the leaves from {@code start} up to, not including, {@code end}. */
    private record Node(long start, long end) {

        /** Goes to the child that holds the leaf, and puts the other child at the front of the proof. */
        Node descendTo(long leaf, ArrayDeque<List<Subtree>> steps) {
            long split = start + Long.highestOneBit(end - start - 1);
            var left = new Node(start, split);
            var right = new Node(split, end);
            boolean goesLeft = leaf < split;
            steps.addFirst(goesLeft ? right.subtrees() : left.subtrees());
            return goesLeft ? left : right;
        }

        List<Subtree> subtrees() {
            return Subtree.covering(start, end);
        }
    }
}
