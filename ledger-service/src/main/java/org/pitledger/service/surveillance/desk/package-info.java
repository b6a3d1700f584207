/** The pages on which exceptions, disputes and corrections are worked, and patterns read. */
@NullMarked
package org.pitledger.service.surveillance.desk;

import org.jspecify.annotations.NullMarked;
