/** The accounting reports, row by row, worked out alike by the service and by an audit. */
@NullMarked
package org.pitledger.books.reports;

import org.jspecify.annotations.NullMarked;
