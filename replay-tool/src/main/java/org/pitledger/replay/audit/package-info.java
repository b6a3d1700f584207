/** The audit command: checks a whole log, and all that the service made of it. */
@NullMarked
package org.pitledger.replay.audit;

import org.jspecify.annotations.NullMarked;
