/** Turns rounds into verdicts, and writes those as text, JSON or CSV. */
@NullMarked
package org.pitledger.replay.verdicts;

import org.jspecify.annotations.NullMarked;
