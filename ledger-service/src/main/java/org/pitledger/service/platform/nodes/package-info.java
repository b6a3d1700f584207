/** Lets identical nodes on one database share out the work that only one may do, and runs each node's standing work. */
@NullMarked
package org.pitledger.service.platform.nodes;

import org.jspecify.annotations.NullMarked;
