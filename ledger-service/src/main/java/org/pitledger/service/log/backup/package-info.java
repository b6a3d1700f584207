/** Writes an embedded ledger's keys and tables to one file, and puts them back. */
@NullMarked
package org.pitledger.service.log.backup;

import org.jspecify.annotations.NullMarked;
