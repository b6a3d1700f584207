package org.pitledger.schemas.json;

/** A stretch of a file, not yet read, so that many can be read side by side. */
@FunctionalInterface
@Internal
public interface EventBlock {

    /** Reads it. A refusal is not thrown here, but kept in its place after the events before it. */
    ReadEvents read();
}
