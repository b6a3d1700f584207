package org.pitledger.service.recording.kafka;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.EventReader;
import org.pitledger.service.recording.AppendMeters;
import org.pitledger.service.recording.Appender;
import org.pitledger.service.recording.Submission;
import org.springframework.stereotype.Component;

/** Stores a batch of records in one commit, validating each as if it had come in an HTTP request of its own. */
@Component
@ConditionalOnKafka
class KafkaIngest {
    /** Kafka does not tell a consumer who wrote a record, so this is the {@code recordedBy} of them all. */
    private static final String SENDER = "kafka";

    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final Appender appender;
    private final AppendMeters meters;

    KafkaIngest(Appender appender, AppendMeters meters) {
        this.appender = appender;
        this.meters = meters;
    }

    /** Gives what belongs on the refused topic, in the batch's order. If it throws, nothing was refused. */
    List<ProducerRecord<byte[], byte[]>> record(List<ConsumerRecord<byte[], byte[]>> records) {
        Map<Integer, Refusal> refusals = new TreeMap<>();
        List<Submission.Line> lines = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            byte[] value = records.get(i).value();
            try {
                if (value == null) {
                    throw Refusal.invalid("the record has no value; put one event in it, as JSON");
                }
                lines.add(new Submission.Line(i + 1L, EventReader.read(withoutMark(value))));
            } catch (Refusal unreadable) {
                refusals.put(i, unreadable);
            }
        }
        if (!lines.isEmpty()) {
            for (Refusal refusal : appender.appendEach(new Submission(lines, SENDER))) {
                refusals.put(Math.toIntExact(refusal.line().orElseThrow() - 1), refusal);
            }
        }
        refusals.values().forEach(meters::refused);
        return refusals.entrySet().stream()
                .map(refused -> RefusedRecord.of(records.get(refused.getKey()), refused.getValue()))
                .toList();
    }

    /** Some platforms' text writers put a byte order mark first, and HTTP accepts it too. */
    private static byte[] withoutMark(byte[] value) {
        int mark = BYTE_ORDER_MARK.length;
        boolean marked = value.length >= mark && Arrays.equals(value, 0, mark, BYTE_ORDER_MARK, 0, mark);
        return marked ? Arrays.copyOfRange(value, mark, value.length) : value;
    }
}
