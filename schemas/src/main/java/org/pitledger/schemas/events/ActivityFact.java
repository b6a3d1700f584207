package org.pitledger.schemas.events;

/** Something done with the record that changes no figure, but that an auditor would ask about. */
public sealed interface ActivityFact extends LedgerFact {
    String STREAM = "_activity";

    record RebuildStarted(String person) implements ActivityFact {}

    /** {@code file} is the name that the download was given. */
    record ExportTaken(String file, String person) implements ActivityFact {}
}
