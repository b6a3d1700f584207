/** The commands behind bin/ledger. */
@NullMarked
package org.pitledger.service.cli;

import org.jspecify.annotations.NullMarked;
