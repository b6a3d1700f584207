package org.pitledger.replay.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.replay.ledger.Ledger;
import org.pitledger.replay.ledger.LogFeed;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.LogOutline;
import tools.jackson.databind.JsonNode;

/** The log of a running ledger. */
final class ServedLog implements LogSource {
    private static final String CHECKPOINT = "/log/checkpoint";

    private final Ledger ledger;
    private final LogFeed feed;
    private final Instant start;
    private final String note;
    private final Checkpoint checkpoint;
    private final LogOutline outline;

    /** Asks in an order in which each answer covers the one before, however busy the floor is. */
    ServedLog(Ledger ledger, VerifierKey key, Instant now, Findings findings) {
        this.ledger = ledger;
        this.feed = new LogFeed(ledger);
        this.start = now;
        long held = feed.size();
        this.note = new String(ledger.get(CHECKPOINT).body(), UTF_8);
        try {
            this.checkpoint = Checkpoint.open(note, key);
        } catch (ProofException e) {
            throw Failure.ofProof("The audit FAILS at the ledger's newest checkpoint: " + e.getMessage() + ".");
        }
        this.outline = Served.read(ledger, "/log/outline", LogOutline.class);
        if (held > checkpoint.size()) {
            findings.fault("Entry %d is in the log, but the ledger did not sign it: it was added behind its back."
                    .formatted(checkpoint.size()));
        }
    }

    @Override
    public String note() {
        return note;
    }

    @Override
    public Checkpoint checkpoint() {
        return checkpoint;
    }

    @Override
    public LogOutline outline() {
        return outline;
    }

    @Override
    public Optional<Instant> time() {
        return Optional.of(start);
    }

    @Override
    public void read(Predicate<LogFeed.Page> reader) {
        long next = 0;
        while (next < checkpoint.size()) {
            LogFeed.Page page = feed.page(next, checkpoint.size());
            if (page.leaves().isEmpty() || !reader.test(page)) {
                return;
            }
            next += page.leaves().size();
        }
    }

    /** Halves its way to the longest start of the log that the ledger can prove to be what it signed. */
    @Override
    public Optional<String> firstChanged(List<Frontier> pageStarts) {
        Frontier tree = pageStarts.get(lastSigned(pageStarts));
        HashedPage page = HashedPage.of(feed.page(tree.size(), checkpoint.size()));
        List<Frontier> before = new ArrayList<>();
        for (Hash leaf : page.leaves()) {
            before.add(Frontier.restore(tree.size(), tree.hashes()));
            tree.append(leaf);
        }
        if (before.isEmpty()) {
            return Optional.empty();
        }
        LogLine line = page.lines().get(lastSigned(before));
        String what = line instanceof Entry entry
                ? " (%s, seq %d of %s)"
                        .formatted(entry.event().fact().type(), entry.event().seq(), entry.event().stream())
                : "";
        return Optional.of("Entry " + line.index() + what + " is the first that does not match it.");
    }

    /** The place of the last of these ever longer trees that is proven; the first is taken to be. */
    private int lastSigned(List<Frontier> trees) {
        int proven = 0;
        int unproven = trees.size();
        while (unproven - proven > 1) {
            int middle = (proven + unproven) >>> 1;
            if (isSigned(trees.get(middle))) {
                proven = middle;
            } else {
                unproven = middle;
            }
        }
        return proven;
    }

    private boolean isSigned(Frontier tree) {
        String route = "/log/consistency?from=" + tree.size() + "&to=" + checkpoint.size();
        List<Hash> proof = new ArrayList<>();
        try {
            Served.read(ledger, route, JsonNode.class)
                    .path("proof")
                    .forEach(hash -> proof.add(Hash.fromBase64(hash.asString(""))));
            checkpoint.verifyGrewFrom(new Checkpoint(checkpoint.origin(), tree.size(), tree.root()), proof);
            return true;
        } catch (ProofException e) {
            return false;
        }
    }
}
