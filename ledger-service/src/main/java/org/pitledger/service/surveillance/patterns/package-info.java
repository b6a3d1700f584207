/** Errors added up by dealer, and by dealer and player: leads, not accusations. */
@NullMarked
package org.pitledger.service.surveillance.patterns;

import org.jspecify.annotations.NullMarked;
