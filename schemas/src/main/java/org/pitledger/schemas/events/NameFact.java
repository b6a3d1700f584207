package org.pitledger.schemas.events;

/** An admin's decision about the list of tables and games. None changes a figure: only amendments do. */
public sealed interface NameFact extends LedgerFact {

    String STREAM = "_names";

    NameKind kind();

    String id();

    /** People can record nothing new under it. */
    record NameRetired(@Override NameKind kind, @Override String id, String person) implements NameFact {}

    record NameReinstated(@Override NameKind kind, @Override String id, String person) implements NameFact {}

    /** Whoever types {@code id} from now on means {@code into}. */
    record NameMerged(@Override NameKind kind, @Override String id, String into, String reason, String person)
            implements NameFact {}

    record NameUnmerged(@Override NameKind kind, @Override String id, String reason, String person)
            implements NameFact {}
}
