/** An overview of one gaming day's tables, and of the exceptions that wait. */
@NullMarked
package org.pitledger.service.surveillance.floor;

import org.jspecify.annotations.NullMarked;
