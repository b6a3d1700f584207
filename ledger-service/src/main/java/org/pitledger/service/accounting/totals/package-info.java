/** The projection of daily totals, the queries that reports are made from, and the thresholds. */
@NullMarked
package org.pitledger.service.accounting.totals;

import org.jspecify.annotations.NullMarked;
