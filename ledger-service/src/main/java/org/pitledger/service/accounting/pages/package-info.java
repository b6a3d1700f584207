/** Accounting's pages: the reports, the rows behind them, and the forms and sheets that feed them. */
@NullMarked
package org.pitledger.service.accounting.pages;

import org.jspecify.annotations.NullMarked;
