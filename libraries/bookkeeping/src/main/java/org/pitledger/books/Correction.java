package org.pitledger.books;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.CorrectionFact.CorrectionApproved;
import org.pitledger.schemas.events.CorrectionFact.CorrectionRejected;
import org.pitledger.schemas.events.CorrectionFact.Proposal;
import org.pitledger.schemas.events.Entry;

/**
 * An amendment or adjustment, and what became of it.
 *
 * @param decided the entry that approved, rejected or withdrew it; null while it waits
 */
public record Correction(Entry proposed, @Nullable Entry decided) {

    /** As in {@code T07-000123.1}: the round or shift, and the correction's number. */
    public String id() {
        return stream() + "." + proposal().number();
    }

    /** The round or shift that it corrects. */
    public String stream() {
        return CorrectionFact.correctedBy(proposed.event().stream());
    }

    public Proposal proposal() {
        return (Proposal) proposed.event().fact();
    }

    public @Nullable CorrectionFact decision() {
        return decided == null ? null : (CorrectionFact) decided.event().fact();
    }

    public boolean isAmendment() {
        return proposal() instanceof AmendmentProposed;
    }

    public Status status() {
        CorrectionFact decision = decision();
        if (decision == null) {
            return Status.WAITING;
        }
        if (decision instanceof CorrectionApproved) {
            return Status.APPROVED;
        }
        return decision instanceof CorrectionRejected ? Status.REJECTED : Status.WITHDRAWN;
    }

    public enum Status {
        WAITING,
        APPROVED,
        REJECTED,
        WITHDRAWN;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
