/** The files that an auditor keeps and trusts: the log's key, and earlier checkpoints. */
@NullMarked
package org.pitledger.replay.keys;

import org.jspecify.annotations.NullMarked;
