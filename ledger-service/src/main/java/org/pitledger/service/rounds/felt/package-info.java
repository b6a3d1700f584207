/** A round laid out on its table: where each card and chip lies, and at which steps it is seen. */
@NullMarked
package org.pitledger.service.rounds.felt;

import org.jspecify.annotations.NullMarked;
