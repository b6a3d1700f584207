/** Keeps each projection's tables in step with the log, and rebuilds them beside the live ones. */
@NullMarked
package org.pitledger.service.log.projections;

import org.jspecify.annotations.NullMarked;
