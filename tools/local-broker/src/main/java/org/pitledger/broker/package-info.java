/** Runs one real Kafka broker on loopback. */
@NullMarked
package org.pitledger.broker;

import org.jspecify.annotations.NullMarked;
