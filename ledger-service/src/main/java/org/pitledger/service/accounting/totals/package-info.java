/** The stored daily totals, and the reports that are made from them. */
@NullMarked
package org.pitledger.service.accounting.totals;

import org.jspecify.annotations.NullMarked;
