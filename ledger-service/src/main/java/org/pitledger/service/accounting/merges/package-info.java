/** Merges a mistyped table or game into the right one, by amending each of its records. */
@NullMarked
package org.pitledger.service.accounting.merges;

import org.jspecify.annotations.NullMarked;
