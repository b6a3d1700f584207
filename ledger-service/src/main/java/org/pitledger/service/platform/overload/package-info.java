/** Keeps a flood of large requests from using up a node's memory. */
@NullMarked
package org.pitledger.service.platform.overload;

import org.jspecify.annotations.NullMarked;
