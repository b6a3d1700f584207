package org.pitledger.service.recording.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.kafka.clients.producer.ProducerRecord;
import org.pitledger.schemas.json.VerdictWriter;
import org.pitledger.schemas.verdicts.RoundVerdict;

/** The outgoing records, in CloudEvents' binary mode. All of a record follows from the log, so a repeat is the same. */
final class CloudEvents {
    private CloudEvents() {}

    static ProducerRecord<byte[], byte[]> entry(LogLeaf leaf) {
        var record = new ProducerRecord<>(Topics.ENTRIES, bytes(leaf.stream()), leaf.bytes());
        return labelled(record, "org.pitledger.entry", leaf.id(), leaf);
    }

    /** The cause is the entry that ended the round, or restated its verdict. */
    static ProducerRecord<byte[], byte[]> verdict(RoundVerdict verdict, LogLeaf cause) {
        var record = new ProducerRecord<>(Topics.VERDICTS, bytes(verdict.round()), VerdictWriter.write(verdict));
        return labelled(record, "org.pitledger.verdict", cause.id() + "-" + verdict.round(), cause);
    }

    private static ProducerRecord<byte[], byte[]> labelled(
            ProducerRecord<byte[], byte[]> record, String type, String id, LogLeaf cause) {
        record.headers()
                .add("ce_specversion", bytes("1.0"))
                .add("ce_id", bytes(id))
                .add("ce_source", bytes("/pitledger"))
                .add("ce_type", bytes(type))
                .add("ce_subject", record.key())
                .add("ce_time", bytes(cause.entry().recordedAt().toString()))
                .add("ce_logindex", bytes(Long.toString(cause.entry().index())))
                .add("content-type", bytes("application/json"));
        return record;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
