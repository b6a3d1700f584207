/** What happened in a round and what it owed: verdicts, search, the replayer, postings and the games' rules. */
@NullMarked
package org.pitledger.service.rounds;

import org.jspecify.annotations.NullMarked;
