package org.pitledger.schemas.events;

/** Stands in for an entry with live cards. {@code leafHash} is that entry's Merkle leaf hash, in Base64. */
public record WithheldEntry(@Override long index, String stream, int seq, String leafHash) implements LogLine {}
