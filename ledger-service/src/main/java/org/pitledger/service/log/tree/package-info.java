/** The log's stored Merkle tree, its signed checkpoints, and the checks that halt the ledger on tampering. */
@NullMarked
package org.pitledger.service.log.tree;

import org.jspecify.annotations.NullMarked;
