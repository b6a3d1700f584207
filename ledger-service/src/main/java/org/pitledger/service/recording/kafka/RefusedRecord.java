package org.pitledger.service.recording.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Refusal;

/** A record as the refused topic holds it: the sender's own key and value, with the reason and the origin in headers. */
final class RefusedRecord {
    static final String CODE = "code";
    static final String DETAIL = "detail";
    static final String ORIGIN_PARTITION = "origin-partition";
    static final String ORIGIN_OFFSET = "origin-offset";

    /** Far more than an event may hold. A record at the broker's own limit would not fit with the headers added. */
    private static final int MAX_BYTES = 64 * 1024;

    private RefusedRecord() {}

    static ProducerRecord<byte[], byte[]> of(ConsumerRecord<byte[], byte[]> sent, Refusal refusal) {
        var record = new ProducerRecord<byte[], byte[]>(Topics.REFUSED, cut(sent.key()), cut(sent.value()));
        record.headers()
                .add(CODE, bytes(refusal.code().id()))
                .add(DETAIL, bytes(refusal.getMessage()))
                .add("origin-topic", bytes(sent.topic()))
                .add(ORIGIN_PARTITION, bytes(sent.partition()))
                .add(ORIGIN_OFFSET, bytes(sent.offset()));
        if (sent.serializedValueSize() > MAX_BYTES) {
            record.headers().add("cut-from-bytes", bytes(sent.serializedValueSize()));
        }
        return record;
    }

    private static byte @Nullable [] cut(byte @Nullable [] bytes) {
        return bytes == null || bytes.length <= MAX_BYTES ? bytes : Arrays.copyOf(bytes, MAX_BYTES);
    }

    private static byte[] bytes(Object value) {
        return value.toString().getBytes(UTF_8);
    }
}
