/** The commands behind bin/ledger. */
@NullMarked
package org.pitledger.service.app.cli;

import org.jspecify.annotations.NullMarked;
