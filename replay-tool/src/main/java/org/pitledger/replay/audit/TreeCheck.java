package org.pitledger.replay.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.replay.keys.CheckpointFile;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.LogFact;

/** Builds the tree from the entries, and checks it against the newest checkpoint and those that the auditor kept. */
final class TreeCheck {
    private final LogSource source;
    private final List<CheckpointFile> kept;
    private final LogIncidents incidents;
    private final Frontier tree = Frontier.empty();
    private final List<Frontier> pageStarts = new ArrayList<>();
    private final ScheduledChecks scheduled = new ScheduledChecks();
    private final Set<CheckpointFile> matched = new HashSet<>();

    TreeCheck(LogSource source, List<CheckpointFile> kept, VerifierKey key) {
        this.source = source;
        this.kept = kept;
        this.incidents = new LogIncidents(key);
        for (CheckpointFile file : kept) {
            scheduled.at(file.checkpoint().size(), () -> {
                if (tree.root().equals(file.checkpoint().root())) {
                    matched.add(file);
                }
            });
        }
        scheduled.reach(0);
    }

    void take(HashedPage page) {
        pageStarts.add(Frontier.restore(tree.size(), tree.hashes()));
        for (int i = 0; i < page.leaves().size(); i++) {
            if (page.lines().get(i) instanceof Entry entry && entry.event().fact() instanceof LogFact) {
                incidents.take(entry, tree.root());
            }
            tree.append(page.leaves().get(i));
            scheduled.reach(tree.size());
        }
    }

    /** Whether the entries are those that the newest checkpoint signs. Nothing else about them matters if not. */
    boolean finish(AuditFindings findings) {
        Checkpoint newest = source.checkpoint();
        if (tree.size() < newest.size()) {
            findings.fault("Entry %d and all after it are missing: the log ends there, but %s entries were signed."
                    .formatted(tree.size(), CountText.of(newest.size())));
            return false;
        }
        if (!tree.root().equals(newest.root())) {
            findings.fault(
                    "The entries were changed: they do not give the root of the signed checkpoint. " + place(findings));
            return false;
        }
        findings.confirm("All %s entries of %s match its signed checkpoint."
                .formatted(CountText.of(newest.size()), newest.origin()));
        kept.forEach(file -> judge(file, findings));
        if (kept.isEmpty()) {
            findings.note("Whoever has the signing key could have rewritten all of it. Keep a checkpoint with --save,"
                    + " and give it to the next audit with --since.");
        }
        incidents.finish(newest, matchedSizeBelow(Long.MAX_VALUE), findings);
        return true;
    }

    private void judge(CheckpointFile file, AuditFindings findings) {
        long size = file.checkpoint().size();
        if (matched.contains(file)) {
            findings.confirm(
                    "The log has only grown since %s, of %s entries.".formatted(file.name(), CountText.of(size)));
            return;
        }
        String fault = size > tree.size()
                ? "History was cut short: %s signs %s entries, and the log has only %s."
                        .formatted(file.name(), CountText.of(size), CountText.of(tree.size()))
                : "History was rewritten and signed again: the log does not begin with the %s entries that %s signs. %s"
                        .formatted(CountText.of(size), file.name(), among(size));
        if (matchedSizeBelow(Long.MAX_VALUE) >= size) {
            fault += " Another checkpoint that you kept does match those entries, so the key has signed two histories:"
                    + " ask whether a restored copy was run outside trial mode.";
        }
        if (incidents.mayExplain(file.checkpoint())) {
            findings.admitted(fault);
        } else {
            findings.fault(fault);
        }
    }

    private String place(AuditFindings findings) {
        try {
            return source.firstChanged(pageStarts).orElseGet(() -> among(tree.size()));
        } catch (Failure noProof) {
            findings.note("The entry cannot be named, since " + noProof.getMessage());
            return among(tree.size());
        }
    }

    /** Places a difference within the first {@code size} entries, after the last of those that a kept checkpoint matches. */
    private String among(long size) {
        return size == 0
                ? "It signs no entry."
                : "The first change is among the entries %d to %d.".formatted(matchedSizeBelow(size), size - 1);
    }

    private long matchedSizeBelow(long limit) {
        return matched.stream()
                .mapToLong(file -> file.checkpoint().size())
                .filter(size -> size < limit)
                .max()
                .orElse(0);
    }
}
