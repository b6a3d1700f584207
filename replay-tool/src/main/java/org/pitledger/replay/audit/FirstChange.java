package org.pitledger.replay.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.replay.ledger.LedgerClient;
import org.pitledger.replay.ledger.LogFeed;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.LogLine;
import tools.jackson.databind.JsonNode;

/**
 * Bisects to the longest prefix of a changed log that the ledger can prove to be what it signed. The proofs come from
 * the same database as the change, so an entry is blamed only where one shows that another was signed in its place.
 */
final class FirstChange {
    private final LedgerClient ledger;
    private final Checkpoint checkpoint;

    FirstChange(LedgerClient ledger, Checkpoint checkpoint) {
        this.ledger = ledger;
        this.checkpoint = checkpoint;
    }

    /** Takes the tree as it stood at the start of each page. */
    Optional<String> inWords(List<Frontier> pageStarts) {
        Frontier tree = pageStarts.get(lastSigned(pageStarts));
        HashedPage page = HashedPage.of(new LogFeed(ledger).page(tree.size(), checkpoint.size()));
        List<Frontier> before = new ArrayList<>();
        for (Hash leaf : page.leaves()) {
            before.add(tree);
            tree = grown(tree, leaf);
        }
        if (before.isEmpty()) {
            return Optional.empty();
        }
        int place = lastSigned(before);
        LogLine line = page.lines().get(place);
        return Optional.of(
                wasAnotherSigned(before.get(place), page.leaves().get(place))
                        ? "Entry " + line.index() + identityOf(line) + " is the first that does not match it."
                        : "The first change is at entry %d or later; the ledger's proofs place it no closer."
                                .formatted(line.index()));
    }

    /** The place of the last of these ever longer trees that is proven; the first is taken to be. */
    private int lastSigned(List<Frontier> trees) {
        int proven = 0;
        int unproven = trees.size();
        while (unproven - proven > 1) {
            int middle = (proven + unproven) >>> 1;
            if (isSigned(trees.get(middle), proofFrom(trees.get(middle).size()))) {
                proven = middle;
            } else {
                unproven = middle;
            }
        }
        return proven;
    }

    /** Any leaf but the first is among the hashes that prove the log up to it, or the log up to the next. */
    private boolean wasAnotherSigned(Frontier before, Hash served) {
        List<Hash> proof = proofFrom(before.size() + 1);
        return Stream.concat(proofFrom(before.size()).stream(), proof.stream())
                .anyMatch(leaf -> !leaf.equals(served) && isSigned(grown(before, leaf), proof));
    }

    private boolean isSigned(Frontier tree, List<Hash> proof) {
        try {
            checkpoint.verifyGrewFrom(new Checkpoint(checkpoint.origin(), tree.size(), tree.root()), proof);
            return true;
        } catch (ProofException e) {
            return false;
        }
    }

    private List<Hash> proofFrom(long size) {
        String route = "/log/consistency?from=" + size + "&to=" + checkpoint.size();
        try {
            return ServedJson.read(ledger, route, JsonNode.class)
                    .path("proof")
                    .valueStream()
                    .map(hash -> Hash.fromBase64(hash.asString("")))
                    .toList();
        } catch (ProofException noHashes) {
            return List.of();
        }
    }

    private static Frontier grown(Frontier tree, Hash leaf) {
        Frontier grown = Frontier.restore(tree.size(), tree.hashes());
        grown.append(leaf);
        return grown;
    }

    private static String identityOf(LogLine line) {
        return line instanceof Entry entry
                ? " (%s, seq %d of %s)"
                        .formatted(entry.event().fact().type(), entry.event().seq(), entry.event().stream())
                : "";
    }
}
