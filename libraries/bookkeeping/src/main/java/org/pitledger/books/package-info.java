/** Gaming days, and each round or shift as the log tells it. */
@NullMarked
package org.pitledger.books;

import org.jspecify.annotations.NullMarked;
