/** The log's Merkle tree as it is stored, and the guard that halts the ledger when the database is not as it was left. */
@NullMarked
package org.pitledger.service.log.tree;

import org.jspecify.annotations.NullMarked;
