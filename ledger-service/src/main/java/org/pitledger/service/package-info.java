/** Starts and stops a ledger; each feature has a package of its own below. */
@NullMarked
package org.pitledger.service;

import org.jspecify.annotations.NullMarked;
