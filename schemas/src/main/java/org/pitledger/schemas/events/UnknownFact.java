package org.pitledger.schemas.events;

/** A stored event of a type that a later release added. Readers hash it, skip it and say so. */
public record UnknownFact(@Override String type) implements Fact {}
