package org.pitledger.service.recording.kafka;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumePointTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # case                                  | start | end | group | ledger | replaced | seek | gaps
            a first start                           | 0     | 90  |       |        | false    | 0    | ''
            a first start after retention           | 40    | 90  |       |        | false    | 40   | 0-39
            an upgrade from 1.0.0                   | 40    | 90  | 60    |        | false    | 60   | ''
            an upgrade after retention              | 40    | 90  | 30    |        | false    | 40   | 30-39
            retention up to the position            | 60    | 60  | 60    | 60     | false    | 60   | ''
            retention one past the position         | 61    | 90  | 60    | 60     | false    | 61   | 60-60
            an expired group                        | 40    | 90  |       | 60     | false    | 60   | ''
            a crash before the commit to Kafka      | 55    | 90  | 50    | 60     | false    | 55   | ''
            a group that was reset to the start     | 40    | 90  | 40    | 60     | false    | 40   | ''
            a group that was moved past records     | 40    | 90  | 90    | 60     | false    | 60   | ''
            a backup that is older than retention   | 40    | 90  | 90    | 20     | false    | 40   | 20-39
            a partition that was cut short          | 0     | 50  | 60    | 60     | false    | 0    | 60-
            a new topic that is already longer      | 0     | 90  |       | 60     | true     | 0    | 60-
            a new topic that has lost its own start | 10    | 90  |       | 60     | true     | 10   | 60- 0-9
            """)
    void goesOnAtTheFirstRecordNotAccountedFor(
            String name, long start, long end, Long group, Long ledger, boolean replaced, long seek, String gaps) {
        var now = new PartitionOffsets(new TopicPartition(Topics.EVENTS, 0), start, end, group);

        var point = ResumePoint.of(now, ledger, replaced);

        assertThat(point.seekTo()).isEqualTo(seek);
        assertThat(point.gaps().stream()
                        .map(gap -> gap.firstOffset() + "-" + Objects.toString(gap.lastOffset(), ""))
                        .collect(joining(" ")))
                .isEqualTo(gaps);
    }
}
