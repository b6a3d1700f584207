/** The reports over HTTP, as JSON and as files. */
@NullMarked
package org.pitledger.service.accounting.reports;

import org.jspecify.annotations.NullMarked;
