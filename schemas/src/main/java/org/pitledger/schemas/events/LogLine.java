package org.pitledger.schemas.events;

/** A line of the served log: an entry, or the stand-in for one whose cards are still secret. */
public sealed interface LogLine permits Entry, WithheldEntry {
    /** Its place in the log, counted from 0. */
    long index();
}
