/** The prove command: checks one round's evidence file, and replays it. */
@NullMarked
package org.pitledger.replay.prove;

import org.jspecify.annotations.NullMarked;
