package org.pitledger.service.recording.kafka;

import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_COMPACT;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_DELETE;
import static org.apache.kafka.common.config.TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;

/** How long Kafka must keep records of which the ledger has no copy. */
final class TopicRetention {
    private static final Duration CREATED_WITH = Duration.ofDays(90);
    private static final Duration WARN_BELOW = Duration.ofDays(30);
    private static final String UNLIMITED = "-1";

    private TopicRetention() {}

    /** The settings for a new topic. Those not named are the cluster's. */
    static Map<String, String> of(String topic) {
        if (!topic.equals(Topics.EVENTS) && !topic.equals(Topics.REFUSED)) {
            return Map.of(CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_DELETE);
        }
        return Map.ofEntries(
                Map.entry(CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_DELETE),
                Map.entry(RETENTION_MS_CONFIG, String.valueOf(CREATED_WITH.toMillis())),
                Map.entry(RETENTION_BYTES_CONFIG, UNLIMITED),
                // Retention goes by the records' times, so a sender's slow clock would shorten it.
                Map.entry(MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime"));
    }

    /** The settings of an existing topic that could delete records before they are read, each as NAME=VALUE. */
    static List<String> risksIn(Config topic) {
        List<ConfigEntry> risks = new ArrayList<>();
        for (ConfigEntry setting : topic.entries()) {
            String value = setting.value();
            boolean risky = value != null
                    && switch (setting.name()) {
                        case RETENTION_MS_CONFIG ->
                            Long.parseLong(value) >= 0 && Long.parseLong(value) < WARN_BELOW.toMillis();
                        case RETENTION_BYTES_CONFIG -> Long.parseLong(value) >= 0;
                        case CLEANUP_POLICY_CONFIG -> value.contains(CLEANUP_POLICY_COMPACT);
                        default -> false;
                    };
            if (risky) {
                risks.add(setting);
            }
        }
        return risks.stream()
                .map(risk -> risk.name() + "=" + risk.value())
                .sorted()
                .toList();
    }
}
