/** Where a ledger keeps things: its data folder, and its PostgreSQL, embedded or external. */
@NullMarked
package org.pitledger.service.platform.storage;

import org.jspecify.annotations.NullMarked;
