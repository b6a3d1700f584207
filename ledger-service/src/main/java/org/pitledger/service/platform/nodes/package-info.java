/** Shares single-node tasks among the identical nodes on one database, and runs each node's background workers. */
@NullMarked
package org.pitledger.service.platform.nodes;

import org.jspecify.annotations.NullMarked;
