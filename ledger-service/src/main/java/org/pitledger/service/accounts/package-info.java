/** The stored daily totals, and the reports that are made from them. */
@NullMarked
package org.pitledger.service.accounts;

import org.jspecify.annotations.NullMarked;
