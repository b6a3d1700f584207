package org.pitledger.service.log.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.Subtree;

/** A tree resumed from its right edge, and the hashes that further entries add to it. */
final class TreeExtension {
    /** Seven nodes in eight are lower than this, and are quicker to work out than to store. */
    static final int LOWEST_STORED_LEVEL = 4;

    private final Frontier frontier;
    private final List<Hash> leaves = new ArrayList<>();
    private final Map<Subtree, Hash> nodes = new LinkedHashMap<>();

    TreeExtension(Frontier frontier) {
        this.frontier = frontier;
    }

    Hash add(byte[] entry) {
        Hash leaf = Hash.leaf(entry);
        leaves.add(leaf);
        frontier.append(leaf, (subtree, hash) -> {
            if (subtree.level() >= LOWEST_STORED_LEVEL) {
                nodes.put(subtree, hash);
            }
        });
        return leaf;
    }

    Frontier frontier() {
        return frontier;
    }

    Map<Subtree, Hash> nodes() {
        return nodes;
    }

    /** The named SQL parameters that hold the new hashes, as arrays. */
    Map<String, Object> columns() {
        return Map.of(
                "start", frontier.size() - leaves.size(),
                "leafHashes", leaves.stream().map(Hash::bytes).toArray(byte[][]::new),
                "levels", nodes.keySet().stream().mapToInt(Subtree::level).toArray(),
                "indexes", nodes.keySet().stream().mapToLong(Subtree::index).toArray(),
                "hashes", nodes.values().stream().map(Hash::bytes).toArray(byte[][]::new));
    }
}
