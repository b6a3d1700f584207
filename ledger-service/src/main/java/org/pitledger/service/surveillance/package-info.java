/** Exceptions, disputes and patterns, and the pages on which they and corrections are worked. */
@NullMarked
package org.pitledger.service.surveillance;

import org.jspecify.annotations.NullMarked;
