package org.pitledger.replay.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.rules.streams.StreamGate;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.CorrectionFact.CorrectionApproved;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.UnknownFact;
import org.pitledger.schemas.events.WithheldEntry;

/** A round or shift that the log may still add to. */
final class OpenStream {
    private final StreamGate gate = StreamGate.over(List.of());
    private final List<Entry> entries = new ArrayList<>();
    private final boolean isRound;
    private final boolean isCorrected;
    private int corrections;
    private long firstWithheld = -1;
    private @Nullable History history;

    OpenStream(boolean isRound, boolean isCorrected) {
        this.isRound = isRound;
        this.isCorrected = isCorrected;
        if (!isHeldWhole()) {
            gate.keepOnlyFingerprints();
        }
    }

    /** Refuses what the ledger must have refused. */
    void add(Entry entry) {
        Event event = entry.event();
        if (event.stream().startsWith(CorrectionFact.STREAM_PREFIX)) {
            correct(entry);
        } else if (event.fact() instanceof UnknownFact) {
            gate.passOver(event.seq());
        } else if (gate.admit(event).isEmpty()) {
            throw Refusal.invalid("seq " + event.seq() + " of " + event.stream() + " is in the log twice");
        }
        if (isHeldWhole()) {
            entries.add(entry);
            history = null;
        }
    }

    void withhold(WithheldEntry standIn) {
        gate.passOver(standIn.seq());
        firstWithheld = firstWithheld < 0 ? standIn.index() : firstWithheld;
    }

    History history() {
        if (history == null) {
            history = new History(entries);
        }
        return history;
    }

    boolean isRound() {
        return isRound;
    }

    boolean isCorrected() {
        return isCorrected;
    }

    boolean hasEnded() {
        return gate.hasEnded();
    }

    OptionalLong firstWithheld() {
        return firstWithheld < 0 ? OptionalLong.empty() : OptionalLong.of(firstWithheld);
    }

    private void correct(Entry entry) {
        if (!isCorrected) {
            throw Refusal.invalid("it is a correction that the ledger left out of its outline");
        }
        if (entry.event().seq() != corrections++) {
            throw Refusal.invalid("it is out of turn among the corrections");
        }
        if (firstWithheld >= 0 && approvesAnAmendment(entry)) {
            throw Failure.of("entry " + entry.index() + " amends a round whose cards are still secret, so its money"
                    + " cannot be worked out; audit again in ten minutes");
        }
    }

    /** An adjustment names its own amount, so it needs no card. */
    private boolean approvesAnAmendment(Entry entry) {
        return entry.event().fact() instanceof CorrectionApproved approved
                && history().corrections().stream()
                        .anyMatch(correction -> correction.isAmendment()
                                && correction.proposal().number() == approved.number());
    }

    private boolean isHeldWhole() {
        return isRound || isCorrected;
    }
}
