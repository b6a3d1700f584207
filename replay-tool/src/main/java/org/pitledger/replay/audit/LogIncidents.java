package org.pitledger.replay.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.LogFact.HaltLifted;
import org.pitledger.schemas.events.LogFact.KafkaGapFound;
import org.pitledger.schemas.events.LogFact.RestoreAccepted;

/**
 * Reports what happened to the log. A restore that may have lost entries, or a Kafka gap, fails every audit that does not
 * start from a checkpoint after it, so each auditor must face it once, and is reminded ever after.
 */
final class LogIncidents {
    private final VerifierKey key;
    private final List<Restored> restores = new ArrayList<>();
    private final List<String> halts = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();

    LogIncidents(VerifierKey key) {
        this.key = key;
    }

    void take(Entry entry, Hash rootBefore) {
        if (entry.event().fact() instanceof RestoreAccepted accepted) {
            restores.add(new Restored(entry, accepted, rootBefore));
        } else if (entry.event().fact() instanceof HaltLifted lifted) {
            halts.add("The ledger was halted until %s (entry %d), when its data had been put right. It had found: %s"
                    .formatted(entry.recordedAt(), entry.index(), lifted.halt()));
        } else if (entry.event().fact() instanceof KafkaGapFound gap) {
            gaps.add(new Gap(entry, gap));
        }
    }

    /** Whether a restore since this checkpoint records having lost it. An earlier one excuses nothing. */
    boolean mayExplain(Checkpoint kept) {
        boolean admitted = false;
        for (Restored restore : restores) {
            admitted = !restore.fact().origin().equals(kept.origin()) && (admitted || restore.mayHaveLost(kept));
        }
        return admitted;
    }

    /** {@code seen} is how many entries the auditor had accepted before. */
    void finish(Checkpoint newest, long seen, AuditFindings findings) {
        halts.forEach(findings::note);
        for (Gap gap : gaps) {
            if (gap.entry().index() < seen) {
                findings.note(gap.inWords());
            } else {
                findings.admitted(gap.inWords());
            }
        }
        String origin = key.name();
        for (Restored restore : restores) {
            origin = restore.fact().origin();
            if (restore.lostNothing() || restore.entry().index() < seen) {
                findings.note(restore.inWords());
            } else {
                findings.admitted(restore.inWords());
            }
        }
        if (!newest.origin().equals(origin)) {
            findings.fault("The checkpoint is of %s, but no entry records a change from %s."
                    .formatted(newest.origin(), origin));
        }
    }

    private record Gap(Entry entry, KafkaGapFound fact) {
        String inWords() {
            return "Events that were sent may be missing, as the ledger found on %s (entry %d). %s"
                    .formatted(entry.recordedAt(), entry.index(), fact.inWords());
        }
    }

    private record Restored(Entry entry, RestoreAccepted fact, Hash rootBefore) {
        Optional<Checkpoint> last() {
            if (fact.lastCheckpoint() == null) {
                return Optional.empty();
            }
            try {
                String signer = requireNonNullElse(fact.formerKey(), fact.key());
                return Optional.of(Checkpoint.open(fact.lastCheckpoint(), VerifierKey.parse(signer)));
            } catch (ProofException | IllegalArgumentException damaged) {
                return Optional.empty();
            }
        }

        boolean mayHaveLost(Checkpoint kept) {
            return !lostNothing()
                    && last().map(last -> last.size() >= kept.size()).orElse(true);
        }

        boolean lostNothing() {
            return fact.halt() == null
                    && last().filter(last ->
                                    last.size() == entry.index() && last.root().equals(rootBefore))
                            .isPresent();
        }

        String inWords() {
            String loss = lostNothing()
                    ? "The entries before it are just those of the last checkpoint."
                    : last().map(last -> "The lost checkpoint, of %s, had %s entries."
                                    .formatted(last.origin(), CountText.of(last.size())))
                            .orElse("The last checkpoint was lost too, so nothing vouches for the entries before it.");
            return "The log has a break at entry %d: on %s the operator accepted a restore%s, saying \"%s\". %s%s"
                    .formatted(
                            entry.index(),
                            entry.recordedAt(),
                            fact.key().equals(fact.formerKey()) ? "" : " with a new key",
                            fact.reason(),
                            loss,
                            fact.halt() == null ? "" : " The ledger had found: " + fact.halt());
        }
    }
}
