/** Reads events as senders write them, and writes events and log entries in their one normal form. */
@NullMarked
package org.pitledger.schemas.json;

import org.jspecify.annotations.NullMarked;
