package org.pitledger.service.recording.kafka;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.LogFact.KafkaGapFound;

/**
 * Where to go on in a partition, and what was lost from it.
 *
 * @param readUpTo the offset before which every record is stored, refused or in a recorded gap
 * @param seekTo earlier than that where the group's offset is, so that an operator can have records delivered again
 */
record ResumePoint(long readUpTo, long seekTo, List<KafkaGapFound> gaps) {
    /**
     * @param stored the ledger's own record of how far it has read, which outranks the group's; none before 1.1.0
     * @param replaced whether the partition is known to be no longer the one that was read
     */
    static ResumePoint of(PartitionOffsets now, @Nullable Long stored, boolean replaced) {
        String topic = now.partition().topic();
        int partition = now.partition().partition();
        List<KafkaGapFound> gaps = new ArrayList<>();
        long read = stored != null ? stored : requireNonNullElse(now.committed(), 0L);
        if (replaced || read > now.end()) {
            gaps.add(new KafkaGapFound(topic, partition, read, null));
            read = 0;
        }
        if (read < now.start()) {
            gaps.add(new KafkaGapFound(topic, partition, read, now.start() - 1));
            read = now.start();
        }
        long asked = requireNonNullElse(now.committed(), read);
        return new ResumePoint(read, Math.max(now.start(), Math.min(read, asked)), List.copyOf(gaps));
    }
}
