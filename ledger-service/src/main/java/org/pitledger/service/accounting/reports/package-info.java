/** The reports over HTTP, as JSON and as files, and the shifts and rounds behind their figures. */
@NullMarked
package org.pitledger.service.accounting.reports;

import org.jspecify.annotations.NullMarked;
