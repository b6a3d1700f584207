package org.pitledger.proofs;

import static org.pitledger.proofs.Proofs.verifyConsistency;
import static org.pitledger.proofs.Proofs.verifyInclusion;
import static org.pitledger.proofs.Rejections.assertRejected;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProofsTest {

    private static final Hash FORGED = Hash.leaf(new byte[] {42});

    @Test
    void onlyTheTrueInclusionProofVerifies() {
        trees().forEach(tree -> IntStream.range(0, tree.size()).forEach(index -> {
            Hash leaf = tree.leaves().get(index);
            Hash root = tree.root();
            int size = tree.size();
            List<Hash> proof = tree.path(index);

            verifyInclusion(leaf, index, size, root, proof);

            assertRejected(() -> verifyInclusion(FORGED, index, size, root, proof), "was changed");
            assertRejected(() -> verifyInclusion(leaf, index, size, FORGED, proof), "was changed");
            assertRejected(() -> verifyInclusion(leaf, index, size * 2L, root, proof), "hashes, not");
            IntStream.rangeClosed(-1, size)
                    .filter(other -> other != index)
                    .forEach(other ->
                            assertRejected(() -> verifyInclusion(leaf, other, size, root, proof), "entry " + other));
            forgeries(proof)
                    .forEach(bad -> assertRejected(() -> verifyInclusion(leaf, index, size, root, bad), "proof"));
        }));
    }

    @Test
    void onlyTheTrueConsistencyProofVerifies() {
        trees().forEach(tree -> IntStream.rangeClosed(1, tree.size()).forEach(old -> {
            Hash oldRoot = tree.slice(0, old).root();
            Hash root = tree.root();
            int size = tree.size();
            List<Hash> proof = tree.growthFrom(old);

            verifyConsistency(old, oldRoot, size, root, proof);

            assertRejected(() -> verifyConsistency(old, FORGED, size, root, proof), "was changed");
            assertRejected(() -> verifyConsistency(old, oldRoot, size, FORGED, proof), "was changed");
            assertRejected(() -> verifyConsistency(old, oldRoot, size * 2L, root, proof), "hashes, not");
            IntStream.rangeClosed(-1, size + 1)
                    .filter(other -> other != old)
                    .forEach(other ->
                            assertRejected(() -> verifyConsistency(other, oldRoot, size, root, proof), "entr"));
            forgeries(proof)
                    .forEach(bad -> assertRejected(() -> verifyConsistency(old, oldRoot, size, root, bad), "proof"));
        }));
    }

    @Test
    void anOperatorWhoRewritesAnyOldEntryCannotProveGrowth() {
        var honest = NaiveTree.ofSize(13);
        for (int changed = 0; changed < 11; changed++) {
            var leaves = new ArrayList<>(honest.leaves());
            leaves.set(changed, FORGED);
            var rewritten = new NaiveTree(leaves);

            assertRejected(
                    () -> verifyConsistency(
                            11, honest.slice(0, 11).root(), 13, rewritten.root(), rewritten.growthFrom(11)),
                    "not shown to begin with the earlier 11");
        }
    }

    private static Stream<NaiveTree> trees() {
        return IntStream.rangeClosed(1, 18).mapToObj(NaiveTree::ofSize);
    }

    /** The proof with one hash added, replaced, dropped or swapped with the next, in every place. */
    private static List<List<Hash>> forgeries(List<Hash> proof) {
        var forgeries = new ArrayList<List<Hash>>();
        for (int i = 0; i <= proof.size(); i++) {
            copyInto(forgeries, proof).add(i, FORGED);
            if (i < proof.size()) {
                copyInto(forgeries, proof).set(i, FORGED);
                copyInto(forgeries, proof).remove(i);
            }
            if (i + 1 < proof.size()) {
                Collections.swap(copyInto(forgeries, proof), i, i + 1);
            }
        }
        return forgeries;
    }

    private static List<Hash> copyInto(List<List<Hash>> forgeries, List<Hash> proof) {
        var copy = new ArrayList<>(proof);
        forgeries.add(copy);
        return copy;
    }
}
