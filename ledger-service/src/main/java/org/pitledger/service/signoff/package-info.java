/** Signing off a gaming day. */
@NullMarked
package org.pitledger.service.signoff;

import org.jspecify.annotations.NullMarked;
