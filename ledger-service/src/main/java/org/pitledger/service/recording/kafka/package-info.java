/** Consumes events from Kafka, and publishes the log's entries and verdicts to it. */
@NullMarked
package org.pitledger.service.recording.kafka;

import org.jspecify.annotations.NullMarked;
