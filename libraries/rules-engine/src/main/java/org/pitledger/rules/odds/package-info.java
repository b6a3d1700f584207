/** Exact house edges and distributions, counted through the rules that settle rounds. */
@NullMarked
package org.pitledger.rules.odds;

import org.jspecify.annotations.NullMarked;
