/** Starts and stops a ledger. Each part of the business has a package of its own below. */
@NullMarked
package org.pitledger.service;

import org.jspecify.annotations.NullMarked;
