package org.pitledger.schemas.events;

import org.jspecify.annotations.Nullable;

/** Something that happened to the log itself, which every later audit reports. */
public sealed interface LogFact extends LedgerFact {
    String STREAM = "_log";

    /** The ledger had halted for this reason, and goes on because every entry is as it was signed once more. */
    record HaltLifted(String halt) implements LogFact {}

    /**
     * The operator took the entries before this one as they stood, and the log goes on under a new origin.
     *
     * @param key the verifier key from here on
     * @param formerKey the verifier key until now, unless that was lost too
     * @param lastCheckpoint the last signed checkpoint of the former origin, unless that was lost too
     * @param halt why the ledger had halted, if it had
     */
    record RestoreAccepted(
            String reason,
            String origin,
            String key,
            @Nullable String formerKey,
            @Nullable String lastCheckpoint,
            @Nullable String halt)
            implements LogFact {}

    /**
     * Kafka no longer has these offsets of a partition, which the ledger had yet to read.
     *
     * @param lastOffset unknown where the topic was replaced or cut short
     */
    record KafkaGapFound(
            String topic,
            int partition,
            long firstOffset,
            @Nullable Long lastOffset) implements LogFact {
        /** One sentence, for an operator or an auditor. */
        public String inWords() {
            return lastOffset == null
                    ? "Partition %s of %s was replaced or cut short, and any records from offset %s on were lost unread."
                            .formatted(partition, topic, firstOffset)
                    : "Kafka deleted offsets %s to %s of partition %s of %s before the ledger had read them."
                            .formatted(firstOffset, lastOffset, partition, topic);
        }
    }
}
