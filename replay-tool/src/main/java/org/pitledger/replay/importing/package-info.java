/** The import command, which checks files of events and sends them to a ledger. */
@NullMarked
package org.pitledger.replay.importing;

import org.jspecify.annotations.NullMarked;
