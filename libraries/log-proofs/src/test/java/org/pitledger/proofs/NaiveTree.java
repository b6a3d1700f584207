package org.pitledger.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The recursive definitions of RFC 6962, section 2.1, over all the leaves at once. */
record NaiveTree(List<Hash> leaves) {

    static NaiveTree ofSize(int size) {
        return new NaiveTree(
                IntStream.range(0, size).mapToObj(i -> Hash.leaf(entry(i))).toList());
    }

    static byte[] entry(int index) {
        return ("entry " + index).getBytes(UTF_8);
    }

    int size() {
        return leaves.size();
    }

    NaiveTree slice(int start, int end) {
        return new NaiveTree(leaves.subList(start, end));
    }

    Hash root() {
        return switch (size()) {
            case 0 -> Hash.EMPTY_ROOT;
            case 1 -> leaves.get(0);
            default -> Hash.node(left().root(), right().root());
        };
    }

    List<Hash> path(int index) {
        if (size() == 1) {
            return List.of();
        }
        return index < split() ? plus(left().path(index), right()) : plus(right().path(index - split()), left());
    }

    List<Hash> growthFrom(int oldSize) {
        return subproof(oldSize, true);
    }

    private List<Hash> subproof(int oldSize, boolean known) {
        if (oldSize == size()) {
            return known ? List.of() : List.of(root());
        }
        return oldSize <= split()
                ? plus(left().subproof(oldSize, known), right())
                : plus(right().subproof(oldSize - split(), false), left());
    }

    private int split() {
        int split = 1;
        while (split * 2 < size()) {
            split *= 2;
        }
        return split;
    }

    private NaiveTree left() {
        return slice(0, split());
    }

    private NaiveTree right() {
        return slice(split(), size());
    }

    private static List<Hash> plus(List<Hash> proof, NaiveTree sibling) {
        return Stream.concat(proof.stream(), Stream.of(sibling.root())).toList();
    }
}
