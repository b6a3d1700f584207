/** The rules of a shift, from its opening to its final drop. {@link Shifts} applies them for every page, route and sheet. */
@NullMarked
package org.pitledger.service.accounting.shifts;

import org.jspecify.annotations.NullMarked;
