/** A seeded card room, whose rounds are paid by the real rules engine and whose faults are known. */
@NullMarked
package org.pitledger.simulator;

import org.jspecify.annotations.NullMarked;
