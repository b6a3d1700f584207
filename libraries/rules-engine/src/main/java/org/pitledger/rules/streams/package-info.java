/** Which event may come next in a round or a shift: the same rules for the service and for files. */
@NullMarked
package org.pitledger.rules.streams;

import org.jspecify.annotations.NullMarked;
