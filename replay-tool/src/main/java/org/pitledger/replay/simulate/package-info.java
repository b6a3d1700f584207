/** The simulate command, which writes a simulated floor's events. */
@NullMarked
package org.pitledger.replay.simulate;

import org.jspecify.annotations.NullMarked;
