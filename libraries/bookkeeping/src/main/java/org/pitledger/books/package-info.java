/** Gaming days, live cards, and the history of each round or shift with its corrections applied. */
@NullMarked
package org.pitledger.books;

import org.jspecify.annotations.NullMarked;
