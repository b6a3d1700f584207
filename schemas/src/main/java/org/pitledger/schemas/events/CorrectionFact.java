package org.pitledger.schemas.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A step in correcting a round or shift. All of one round's or shift's corrections share a stream. */
public sealed interface CorrectionFact extends LedgerFact {

    String STREAM_PREFIX = "_corrections.";

    /** The stream that holds the corrections of this round or shift. */
    static String streamOf(String corrected) {
        return STREAM_PREFIX + corrected;
    }

    /** The round or shift whose corrections this stream holds; any other stream stands for itself. */
    static String correctedBy(String stream) {
        return stream.startsWith(STREAM_PREFIX) ? stream.substring(STREAM_PREFIX.length()) : stream;
    }

    /** Which of the stream's corrections this is about, counted from 1. */
    int number();

    /** Who did it, whichever of their tokens or sessions they used. */
    String person();

    /** A correction that counts for nothing until a second person approves it. */
    sealed interface Proposal extends CorrectionFact {
        String reason();
    }

    /** The record is wrong, and these edits put it right. */
    record AmendmentProposed(
            @Override int number,
            List<Edit> edits,
            @Override String reason,
            @Override String person) implements Proposal {
        public AmendmentProposed {
            edits = List.copyOf(edits);
        }
    }

    /**
     * The record is right, and money changed hands later.
     *
     * @param netCents the player's net: above 0 where the house paid, below where it took back
     * @param shift the stream of the shift in which the chips moved; null where the cage paid
     * @param day the gaming day on which it is booked; with {@code table} and {@code game}, the shift's if it has one
     */
    record AdjustmentProposed(
            @Override int number,
            long netCents,
            @Nullable Integer seat,
            @Nullable String shift,
            LocalDate day,
            String table,
            String game,
            @Override String reason,
            @Override String person)
            implements Proposal {}

    record CorrectionApproved(
            @Override int number, @Override String person) implements CorrectionFact {}

    record CorrectionRejected(
            @Override int number, String reason, @Override String person) implements CorrectionFact {}

    record CorrectionWithdrawn(
            @Override int number, @Override String person) implements CorrectionFact {}

    /**
     * One change to a stream.
     *
     * @param seq a place in the stream as it stood before the amendment; an added event goes in before it
     * @param event null unless one is replaced or added
     */
    record Edit(Action action, int seq, @Nullable Event event) {

        public enum Action {
            REPLACE,
            ADD,
            STRIKE,
            /** Takes a whole shift out of the books. Like {@code RESTORE}, it has seq 0 and no event. */
            VOID,
            /** Puts a voided shift back. */
            RESTORE;

            /** Whether it applies to the whole shift, and leaves its events as they are. */
            public boolean isOfWholeShift() {
                return this == VOID || this == RESTORE;
            }

            @JsonValue
            public String id() {
                return name().toLowerCase(Locale.ROOT);
            }
        }
    }
}
