/** The math command: exact house edges beside the printed ones. */
@NullMarked
package org.pitledger.replay.math;

import org.jspecify.annotations.NullMarked;
