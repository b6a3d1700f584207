package org.pitledger.schemas.json;

/** A block of a file, not yet read, so that many can be read in parallel. */
@FunctionalInterface
@Internal
public interface EventBlock {

    /** Reads it. A refusal is not thrown here, but kept in its place after the events before it. */
    ReadEvents read();
}
