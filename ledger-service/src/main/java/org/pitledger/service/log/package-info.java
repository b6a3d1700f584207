/** The append-only log: writing it, reading it, and presenting it to Axon as its event store and command bus. */
@NullMarked
package org.pitledger.service.log;

import org.jspecify.annotations.NullMarked;
