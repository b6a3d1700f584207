/** How a sensible player decides in each game. */
@NullMarked
package org.pitledger.rules.strategy;

import org.jspecify.annotations.NullMarked;
