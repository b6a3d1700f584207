/** The games, their wagers and paytables, and the replay that says what a round owed. */
@NullMarked
package org.pitledger.rules;

import org.jspecify.annotations.NullMarked;
