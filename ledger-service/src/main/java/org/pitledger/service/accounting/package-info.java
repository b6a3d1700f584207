/** Shifts, counts, reports, table sheets and the sign-off of a day. */
@NullMarked
package org.pitledger.service.accounting;

import org.jspecify.annotations.NullMarked;
