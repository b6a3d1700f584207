/** What the ledger records: events, the facts that they state, and the log entries that hold them. */
@NullMarked
package org.pitledger.schemas.events;

import org.jspecify.annotations.NullMarked;
