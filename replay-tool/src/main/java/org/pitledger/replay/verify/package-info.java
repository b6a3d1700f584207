/** The verify command, which replays every round of some files or of a ledger. */
@NullMarked
package org.pitledger.replay.verify;

import org.jspecify.annotations.NullMarked;
