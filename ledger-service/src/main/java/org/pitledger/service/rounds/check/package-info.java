/** Checking a hand that is typed in from video, and saving it. */
@NullMarked
package org.pitledger.service.rounds.check;

import org.jspecify.annotations.NullMarked;
