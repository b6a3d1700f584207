/** A command's interface to its user: streams, progress, failures and exit statuses. */
@NullMarked
package org.pitledger.replay.terminal;

import org.jspecify.annotations.NullMarked;
