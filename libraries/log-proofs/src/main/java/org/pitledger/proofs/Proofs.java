package org.pitledger.proofs;

import java.util.ArrayList;
import java.util.List;

/** Checks proofs, as in RFC 9162, sections 2.1.3.2 and 2.1.4.2. Each check returns, or throws {@link ProofException}. */
public final class Proofs {

    private Proofs() {}

    /** Checks that the leaf is entry number {@code index}, from 0, of the log with this size and root. */
    public static void verifyInclusion(Hash leaf, long index, long size, Hash root, List<Hash> proof) {
        requireEntry(index, size);
        List<Side> siblings = siblings(index, size - 1);
        requireLength(proof, siblings.size(), "entry " + index + " of " + size);
        Hash hash = leaf;
        for (int i = 0; i < siblings.size(); i++) {
            hash = siblings.get(i).join(proof.get(i), hash);
        }
        if (!hash.equals(root)) {
            throw new ProofException("entry " + index + " and its proof do not lead to the root of the log of " + size
                    + " entries: the entry or the proof was changed");
        }
    }

    /** Checks that the new log is the old one, which is not empty, with nothing but entries added at its end. */
    public static void verifyConsistency(long oldSize, Hash oldRoot, long newSize, Hash newRoot, List<Hash> proof) {
        requireGrowth(oldSize, newSize);
        String subject = "growth from " + oldSize + " to " + newSize + " entries";
        if (oldSize == newSize) {
            requireLength(proof, 0, subject);
            if (!oldRoot.equals(newRoot)) {
                throw new ProofException(
                        "two logs of " + oldSize + " entries have different roots: history was changed");
            }
            return;
        }
        // Both roots are rebuilt from the old tree's last complete subtree. Where that is the whole old tree,
        // the proof leaves it out.
        int level = Long.numberOfTrailingZeros(oldSize);
        boolean startsAtOldRoot = Long.bitCount(oldSize) == 1;
        List<Side> siblings = siblings((oldSize - 1) >> level, (newSize - 1) >> level);
        requireLength(proof, siblings.size() + (startsAtOldRoot ? 0 : 1), subject);
        var hashes = proof.iterator();
        Hash oldHash = startsAtOldRoot ? oldRoot : hashes.next();
        Hash newHash = oldHash;
        for (Side side : siblings) {
            Hash sibling = hashes.next();
            newHash = side.join(sibling, newHash);
            if (side == Side.LEFT) {
                oldHash = side.join(sibling, oldHash);
            }
        }
        if (!oldHash.equals(oldRoot) || !newHash.equals(newRoot)) {
            throw new ProofException("the log of " + newSize + " entries is not shown to begin with the earlier "
                    + oldSize + ": history or the proof was changed");
        }
    }

    static void requireEntry(long index, long size) {
        if (index < 0 || index >= size) {
            throw new ProofException("a log of " + size + " entries has no entry " + index);
        }
    }

    static void requireGrowth(long oldSize, long newSize) {
        if (oldSize < 1) {
            throw new ProofException("a proof of growth starts from at least 1 entry, not from " + oldSize);
        }
        if (newSize < oldSize) {
            throw new ProofException("the log shrank from " + oldSize + " to " + newSize + " entries");
        }
    }

    private static void requireLength(List<Hash> proof, int length, String subject) {
        if (proof.size() != length) {
            throw new ProofException("the proof for " + subject + " has " + proof.size() + " hashes, not " + length);
        }
    }

    /** The side of each sibling on the way up to the root, from a node of a level whose last node is given. */
    private static List<Side> siblings(long node, long lastNode) {
        var sides = new ArrayList<Side>();
        for (int up = 0; (lastNode >> up) != 0; up++) {
            if ((node >> up) % 2 == 1) {
                sides.add(Side.LEFT);
            } else if ((node >> up) != (lastNode >> up)) {
                sides.add(Side.RIGHT);
            }
        }
        return sides;
    }

    private enum Side {
        LEFT,
        RIGHT;

        Hash join(Hash sibling, Hash hash) {
            return this == LEFT ? Hash.node(sibling, hash) : Hash.node(hash, sibling);
        }
    }
}
