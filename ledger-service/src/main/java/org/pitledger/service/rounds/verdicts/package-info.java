/** A verdict for every round, and the search that finds it. */
@NullMarked
package org.pitledger.service.rounds.verdicts;

import org.jspecify.annotations.NullMarked;
