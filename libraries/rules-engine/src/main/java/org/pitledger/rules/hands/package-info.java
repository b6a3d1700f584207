/** Sets of cards, and the ways in which the games rank them. */
@NullMarked
package org.pitledger.rules.hands;

import org.jspecify.annotations.NullMarked;
