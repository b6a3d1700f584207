/** Keeps floods of large requests, and clients that stall, from using up a node's memory and workers. */
@NullMarked
package org.pitledger.service.platform.overload;

import org.jspecify.annotations.NullMarked;
