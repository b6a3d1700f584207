/** One gaming day's tables at a glance, and what waits for a look. */
@NullMarked
package org.pitledger.service.surveillance.floor;

import org.jspecify.annotations.NullMarked;
