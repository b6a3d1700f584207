/** Gathers whole rounds from files and logs, on all cores and in a fixed order. */
@NullMarked
package org.pitledger.replay.rounds;

import org.jspecify.annotations.NullMarked;
