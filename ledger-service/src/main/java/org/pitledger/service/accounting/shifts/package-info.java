/** Keeps the first count of a drop box from whoever could still make the second. */
@NullMarked
package org.pitledger.service.accounting.shifts;

import org.jspecify.annotations.NullMarked;
