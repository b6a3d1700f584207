package org.pitledger.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.pitledger.proofs.Rejections.assertRejected;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class TreeTest {

    @Property(seed = "6962", tries = 60)
    void theFrontierReportsEachSubtreeOnceAndGivesTheNaiveRoot(@ForAll @IntRange(max = 300) int size) {
        var tree = NaiveTree.ofSize(size);
        var frontier = Frontier.empty();
        Map<Subtree, Hash> stored = new HashMap<>();

        tree.leaves()
                .forEach(leaf -> frontier.append(
                        leaf, (at, hash) -> assertThat(stored.put(at, hash)).isNull()));

        assertThat(frontier.size()).isEqualTo(size);
        assertThat(frontier.root()).isEqualTo(tree.root());
        assertThat(frontier.hashes())
                .isEqualTo(Subtree.ofTree(size).stream().map(stored::get).toList());
        assertThat(stored).hasSize(2 * size - Integer.bitCount(size));
        stored.forEach((at, hash) -> {
            int start = (int) at.index() << at.level();
            assertThat(hash)
                    .isEqualTo(tree.slice(start, start + (1 << at.level())).root());
        });
    }

    @Example
    void aFrontierRestoredBeforeEveryLeafGrowsAlike() {
        var tree = NaiveTree.ofSize(70);
        var frontier = Frontier.empty();
        for (Hash leaf : tree.leaves()) {
            frontier = Frontier.restore(frontier.size(), frontier.hashes());
            frontier.append(leaf);
        }
        assertThat(frontier.root()).isEqualTo(tree.root());
    }

    @Example
    void aFrontierIsNotRestoredFromTheWrongNumberOfHashes() {
        assertRejected(() -> Frontier.restore(3, NaiveTree.ofSize(1).leaves()), "1 hashes cannot");
        assertRejected(() -> Frontier.restore(4, NaiveTree.ofSize(2).leaves()), "2 hashes cannot");
        assertRejected(() -> Frontier.restore(-1, NaiveTree.ofSize(64).leaves()), "-1 entries");
    }

    @Example
    void aListenerThatFailsLeavesTheFrontierAsItWas() {
        var frontier = Frontier.empty();
        NaiveTree.ofSize(3).leaves().forEach(frontier::append);

        assertThatIllegalStateException()
                .isThrownBy(() -> frontier.append(Hash.EMPTY_ROOT, (at, hash) -> {
                    if (at.level() == 2) {
                        throw new IllegalStateException("disk full");
                    }
                }));

        assertThat(frontier.size()).isEqualTo(3);
        assertThat(frontier.root()).isEqualTo(NaiveTree.ofSize(3).root());
    }

    @Example
    void everyProofInSmallTreesIsTheNaiveOne() {
        Map<Subtree, Hash> stored = new HashMap<>();
        var frontier = Frontier.empty();
        NaiveTree.ofSize(40).leaves().forEach(leaf -> frontier.append(leaf, stored::put));
        for (int size = 1; size <= 40; size++) {
            var tree = NaiveTree.ofSize(size);
            for (int i = 0; i < size; i++) {
                assertThat(fetchAndBuild(ProofPlan.inclusion(i, size), stored)).isEqualTo(tree.path(i));
                assertThat(fetchAndBuild(ProofPlan.consistency(i + 1, size), stored))
                        .isEqualTo(tree.growthFrom(i + 1));
            }
        }
    }

    @Property(seed = "9162", tries = 200)
    void proofsInHugeTreesReadFewSubtreesAndVerify(@ForAll @LongRange(min = 1) long size, @ForAll long pick) {
        long index = Math.floorMod(pick, size);
        // Where all leaves are alike, a subtree's hash depends on its level alone.
        Hash[] byLevel = new Hash[Long.SIZE];
        byLevel[0] = Hash.leaf(new byte[0]);
        for (int level = 1; level < byLevel.length; level++) {
            byLevel[level] = Hash.node(byLevel[level - 1], byLevel[level - 1]);
        }
        Hash root = Frontier.join(
                Subtree.ofTree(size).stream().map(at -> byLevel[at.level()]).toList());
        Hash oldRoot = Frontier.join(Subtree.ofTree(index + 1).stream()
                .map(at -> byLevel[at.level()])
                .toList());
        var inclusion = ProofPlan.inclusion(index, size);
        var growth = ProofPlan.consistency(index + 1, size);
        int levels = Long.SIZE - Long.numberOfLeadingZeros(size);

        Proofs.verifyInclusion(byLevel[0], index, size, root, inclusion.build(at -> byLevel[at.level()]));
        Proofs.verifyConsistency(index + 1, oldRoot, size, root, growth.build(at -> byLevel[at.level()]));
        assertThat(inclusion.subtrees()).doesNotHaveDuplicates().hasSizeLessThan(2 * levels);
        assertThat(growth.subtrees()).doesNotHaveDuplicates().hasSizeLessThan(2 * levels);
    }

    @Example
    void thereIsNoProofOfWhatTheTreeDoesNotHold() {
        assertRejected(() -> ProofPlan.inclusion(5, 5), "no entry 5");
        assertRejected(() -> ProofPlan.inclusion(-1, 5), "no entry -1");
        assertRejected(() -> ProofPlan.consistency(6, 5), "shrank from 6 to 5");
        assertRejected(() -> ProofPlan.consistency(0, 5), "at least 1 entry");
        assertRejected(() -> ProofPlan.inclusion(0, 2).build(at -> null), "lacks node 1 of level 0");
    }

    private static List<Hash> fetchAndBuild(ProofPlan plan, Map<Subtree, Hash> stored) {
        Map<Subtree, Hash> fetched = new HashMap<>(stored);
        fetched.keySet().retainAll(plan.subtrees());
        List<Hash> proof = plan.build(fetched::remove);
        assertThat(fetched).isEmpty();
        return proof;
    }
}
