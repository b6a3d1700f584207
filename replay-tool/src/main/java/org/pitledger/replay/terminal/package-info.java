/** What every command meets its user through: streams, progress, failures and exit statuses. */
@NullMarked
package org.pitledger.replay.terminal;

import org.jspecify.annotations.NullMarked;
