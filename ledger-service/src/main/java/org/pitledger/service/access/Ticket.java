package org.pitledger.service.access;

import java.io.Serializable;
import java.time.Instant;

/** All that a session knows of its user. It holds only while their credential has the same {@code stamp}. */
record Ticket(String user, String stamp, Instant issuedAt) implements Serializable {}
