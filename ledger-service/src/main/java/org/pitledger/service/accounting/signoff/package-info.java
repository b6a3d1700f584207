/** Signing off a gaming day. */
@NullMarked
package org.pitledger.service.accounting.signoff;

import org.jspecify.annotations.NullMarked;
