/** The reports over HTTP, as JSON and as files. */
@NullMarked
package org.pitledger.service.reports;

import org.jspecify.annotations.NullMarked;
