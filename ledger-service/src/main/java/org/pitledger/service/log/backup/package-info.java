/** Backs an embedded ledger's keys and tables up to one file, and restores them. */
@NullMarked
package org.pitledger.service.log.backup;

import org.jspecify.annotations.NullMarked;
