/** Amendments and adjustments, each proposed by one person and approved by another. */
@NullMarked
package org.pitledger.service.corrections;

import org.jspecify.annotations.NullMarked;
