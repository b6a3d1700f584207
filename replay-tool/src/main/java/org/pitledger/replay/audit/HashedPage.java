package org.pitledger.replay.audit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.replay.ledger.LogFeed;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.WithheldEntry;
import org.pitledger.schemas.json.EntryReader;

/**
 * A page of the log, read and hashed.
 *
 * @param fault why the page stops short, if it does
 */
record HashedPage(
        List<LogLine> lines, List<Hash> leaves, @Nullable String fault) {
    static HashedPage of(LogFeed.Page page) {
        List<LogLine> lines = new ArrayList<>();
        List<Hash> leaves = new ArrayList<>();
        for (byte[] bytes : page.leaves()) {
            long index = page.start() + lines.size();
            try {
                LogLine line = EntryReader.readLine(bytes);
                if (line.index() != index) {
                    return new HashedPage(
                            lines,
                            leaves,
                            "Entry %d is missing or was moved: entry %d stands in its place."
                                    .formatted(index, line.index()));
                }
                leaves.add(
                        line instanceof WithheldEntry standIn ? Hash.fromBase64(standIn.leafHash()) : Hash.leaf(bytes));
                lines.add(line);
            } catch (Refusal | ProofException e) {
                return new HashedPage(
                        lines,
                        leaves,
                        "Entry %d was changed, and cannot be read: %s.".formatted(index, e.getMessage()));
            }
        }
        return new HashedPage(lines, leaves, null);
    }
}
