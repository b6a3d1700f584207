package org.pitledger.service.access;

import java.io.Serializable;
import java.time.Instant;

/**
 * All that a session knows of its user. It is valid only while their credential has the same {@code stamp}. Sessions
 * are stored by Java serialization, which records this class's name: moving or renaming it signs everyone out.
 */
record Ticket(String user, String stamp, Instant issuedAt) implements Serializable {}
