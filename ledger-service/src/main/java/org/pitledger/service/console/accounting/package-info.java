/** Accounting's pages: the reports, the rows behind them, and the forms and sheets that feed them. */
@NullMarked
package org.pitledger.service.console.accounting;

import org.jspecify.annotations.NullMarked;
