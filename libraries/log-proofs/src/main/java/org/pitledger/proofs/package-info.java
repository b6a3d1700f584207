/** The log's Merkle tree and its proofs (RFC 6962), and signed checkpoints (C2SP tlog-checkpoint, signed-note). */
@NullMarked
package org.pitledger.proofs;

import org.jspecify.annotations.NullMarked;
