/** The accounting reports, row by row. The service and an audit compute them with this same code. */
@NullMarked
package org.pitledger.books.reports;

import org.jspecify.annotations.NullMarked;
