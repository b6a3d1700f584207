/** Each game's rules, paytables and house edges. */
@NullMarked
package org.pitledger.service.console.games;

import org.jspecify.annotations.NullMarked;
