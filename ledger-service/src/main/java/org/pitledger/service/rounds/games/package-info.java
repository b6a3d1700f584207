/** Each game's rules, paytables and house edges. */
@NullMarked
package org.pitledger.service.rounds.games;

import org.jspecify.annotations.NullMarked;
