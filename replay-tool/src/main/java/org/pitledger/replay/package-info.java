/** The replay tool's entry point, which lists its commands; each has a package of its own. */
@NullMarked
package org.pitledger.replay;

import org.jspecify.annotations.NullMarked;
