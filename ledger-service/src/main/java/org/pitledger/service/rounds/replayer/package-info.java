/** The page of one round: its table, its steps, and what each wager was paid and owed. */
@NullMarked
package org.pitledger.service.rounds.replayer;

import org.jspecify.annotations.NullMarked;
