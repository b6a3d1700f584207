package org.pitledger.service.recording.kafka;

import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * One partition of the events topic, as the brokers have it.
 *
 * @param start the first offset that they still keep
 * @param end the offset after the last record, be its transaction open or not
 * @param committed where the ledger's group goes on, unless that was never set or has expired
 */
record PartitionOffsets(
        TopicPartition partition,
        long start,
        long end,
        @Nullable Long committed) {
    long firstUnread() {
        return committed == null ? start : Math.max(start, committed);
    }

    long lag() {
        return Math.max(0, end - firstUnread());
    }
}
