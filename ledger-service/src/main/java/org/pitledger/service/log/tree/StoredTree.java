package org.pitledger.service.log.tree;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofPlan;
import org.pitledger.proofs.Subtree;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Makes proofs from the stored hashes. They are only as good as the database, so callers must verify them. */
@Repository
public class StoredTree {
    private final JdbcClient database;

    StoredTree(JdbcClient database) {
        this.database = database;
    }

    /** Proves that the log of one size is a prefix of the log of another. An empty log needs no proof. */
    public List<Hash> consistency(long oldSize, long newSize) {
        return oldSize == 0
                ? List.of()
                : proofs(List.of(ProofPlan.consistency(oldSize, newSize))).get(0);
    }

    /** Any number of proofs, from one query. */
    public List<List<Hash>> proofs(List<ProofPlan> plans) {
        Function<Subtree, @Nullable Hash> stored =
                read(plans.stream().flatMap(plan -> plan.subtrees().stream()).toList());
        return plans.stream().map(plan -> plan.build(stored)).toList();
    }

    Frontier frontierAt(long size) {
        List<Subtree> edge = Subtree.ofTree(size);
        return Frontier.restore(
                size, edge.stream().map(read(edge)).filter(Objects::nonNull).toList());
    }

    /** Gives the hash of each of these subtrees, or null where the database lacks it. */
    Function<Subtree, @Nullable Hash> read(Collection<Subtree> subtrees) {
        List<Subtree> wanted =
                subtrees.stream().flatMap(StoredTree::storedParts).distinct().toList();
        Map<Subtree, Hash> found = new HashMap<>();
        // Subqueries probe an index for each hash, whatever the planner believes of the tables' sizes.
        database.sql("""
                        SELECT level, index, CASE level
                            WHEN 0 THEN (SELECT leaf_hash FROM log_entry WHERE index = wanted.index)
                            ELSE (SELECT hash FROM log_node WHERE level = wanted.level AND index = wanted.index) END
                        FROM unnest(?, ?) AS wanted (level, index)""")
                .param(wanted.stream().mapToInt(Subtree::level).toArray())
                .param(wanted.stream().mapToLong(Subtree::index).toArray())
                .query(row -> {
                    byte[] hash = row.getBytes(3);
                    if (hash != null) {
                        found.put(new Subtree(row.getInt(1), row.getLong(2)), Hash.fromBytes(hash));
                    }
                });
        return subtree -> hashOf(subtree, found);
    }

    private static Stream<Subtree> storedParts(Subtree subtree) {
        if (isStored(subtree)) {
            return Stream.of(subtree);
        }
        return LongStream.range(subtree.index() << subtree.level(), (subtree.index() + 1) << subtree.level())
                .mapToObj(leaf -> new Subtree(0, leaf));
    }

    private static @Nullable Hash hashOf(Subtree subtree, Map<Subtree, Hash> found) {
        if (isStored(subtree)) {
            return found.get(subtree);
        }
        Hash left = hashOf(new Subtree(subtree.level() - 1, 2 * subtree.index()), found);
        Hash right = hashOf(new Subtree(subtree.level() - 1, 2 * subtree.index() + 1), found);
        return left == null || right == null ? null : Hash.node(left, right);
    }

    private static boolean isStored(Subtree subtree) {
        return subtree.level() == 0 || subtree.level() >= TreeExtension.LOWEST_STORED_LEVEL;
    }
}
