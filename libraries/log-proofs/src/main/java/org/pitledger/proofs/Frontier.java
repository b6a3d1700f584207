package org.pitledger.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The right edge of a growing tree: one hash for each one bit of its size, which is all that it takes to add a leaf
 * or give the root. Not safe for use by several threads.
 */
public final class Frontier {

    private final List<Hash> hashes;
    private long size;

    private Frontier(long size, List<Hash> hashes) {
        this.size = size;
        this.hashes = new ArrayList<>(hashes);
    }

    public static Frontier empty() {
        return new Frontier(0, List.of());
    }

    /** Resumes a tree from the hashes of {@link Subtree#ofTree}, in that order. */
    public static Frontier restore(long size, List<Hash> hashes) {
        if (size < 0 || hashes.size() != Long.bitCount(size)) {
            throw new ProofException(hashes.size() + " hashes cannot be the edge of a log of " + size + " entries");
        }
        return new Frontier(size, hashes);
    }

    public void append(Hash leaf) {
        append(leaf, (subtree, hash) -> {});
    }

    /** Adds a leaf, and reports each subtree that it completes, from the leaf itself upwards. */
    public void append(Hash leaf, BiConsumer<Subtree, Hash> completed) {
        int merges = Long.numberOfTrailingZeros(~size);
        Hash hash = leaf;
        completed.accept(new Subtree(0, size), hash);
        for (int level = 1; level <= merges; level++) {
            hash = Hash.node(hashes.get(hashes.size() - level), hash);
            completed.accept(new Subtree(level, size >> level), hash);
        }
        // Changed last, so that a listener that throws leaves the tree as it was.
        hashes.subList(hashes.size() - merges, hashes.size()).clear();
        hashes.add(hash);
        size++;
    }

    public long size() {
        return size;
    }

    public Hash root() {
        return join(hashes);
    }

    /** What {@link #restore} needs besides the size. */
    public List<Hash> hashes() {
        return List.copyOf(hashes);
    }

    /** The hash of the node over neighbouring complete subtrees, given largest first. */
    static Hash join(List<Hash> subtrees) {
        if (subtrees.isEmpty()) {
            return Hash.EMPTY_ROOT;
        }
        Hash hash = subtrees.get(subtrees.size() - 1);
        for (int i = subtrees.size() - 2; i >= 0; i--) {
            hash = Hash.node(subtrees.get(i), hash);
        }
        return hash;
    }
}
