package org.pitledger.schemas.events;

/** Work done on an exception. The exceptions themselves follow from the log, and are not recorded. */
public sealed interface ExceptionFact extends LedgerFact {

    String STREAM_PREFIX = "_exceptions.";

    /** The stream that holds the work on this round's or shift's exceptions. */
    static String streamOf(String excepted) {
        return STREAM_PREFIX + excepted;
    }

    /** Which of the round's or shift's exceptions this is about. */
    String kind();

    /** A digest of what the exception showed. The work holds only while it shows the same. */
    String version();

    /** Who did it, whichever of their tokens or sessions they used. */
    String person();

    record ExceptionTaken(
            @Override String kind,
            @Override String version,
            @Override String person) implements ExceptionFact {}

    record ExceptionCleared(
            @Override String kind,
            @Override String version,
            String reason,
            @Override String person) implements ExceptionFact {}

    /** It goes on as the dispute with this number, over the same round or shift. */
    record ExceptionDisputed(
            @Override String kind,
            @Override String version,
            int dispute,
            @Override String person) implements ExceptionFact {}
}
