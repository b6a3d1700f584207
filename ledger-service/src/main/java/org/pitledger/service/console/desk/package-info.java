/** The pages on which exceptions, disputes and corrections are worked, and patterns read. */
@NullMarked
package org.pitledger.service.console.desk;

import org.jspecify.annotations.NullMarked;
