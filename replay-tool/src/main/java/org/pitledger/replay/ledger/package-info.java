/** A client for a running ledger, with retries and plain errors. */
@NullMarked
package org.pitledger.replay.ledger;

import org.jspecify.annotations.NullMarked;
