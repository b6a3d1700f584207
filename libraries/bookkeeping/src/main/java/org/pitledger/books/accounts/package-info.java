/** What each round and shift adds to the books, as sums that can be added in any order and taken out again. */
@NullMarked
package org.pitledger.books.accounts;

import org.jspecify.annotations.NullMarked;
