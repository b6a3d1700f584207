package org.pitledger.schemas.events;

/** What an event states. A fact's record is named as its {@code type} is stored, so neither may be renamed. */
public sealed interface Fact permits RoundFact, ShiftFact, LedgerFact, UnknownFact {

    default String type() {
        return getClass().getSimpleName();
    }
}
