/** The show command, which prints one round step by step. */
@NullMarked
package org.pitledger.replay.show;

import org.jspecify.annotations.NullMarked;
