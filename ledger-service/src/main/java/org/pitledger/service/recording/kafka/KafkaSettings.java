package org.pitledger.service.recording.kafka;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.SslConfigs;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.storage.StartFailure;
import org.springframework.boot.autoconfigure.ssl.PropertiesSslBundle;
import org.springframework.boot.autoconfigure.ssl.SslProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.kafka.autoconfigure.KafkaConfigBuilder;
import org.springframework.boot.kafka.autoconfigure.KafkaProperties;
import org.springframework.boot.kafka.autoconfigure.SslBundleSslEngineFactory;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.core.env.Environment;

/** The clients' settings: Spring's standard {@code spring.kafka.*}, but for the few that the ledger's promises rest on. */
public final class KafkaSettings {
    public static final String SERVERS = "spring.kafka.bootstrap-servers";

    /** Names the demo's own broker. No standard setting then counts, since they are meant for a real cluster. */
    public static final String LOCAL_BROKER = "pitledger.kafka.local-broker";

    private final KafkaProperties properties;
    private final @Nullable SslBundle bundle;

    private KafkaSettings(KafkaProperties properties, @Nullable SslBundle bundle) {
        this.properties = properties;
        this.bundle = bundle;
    }

    public static boolean isOn(Environment settings) {
        return settings.containsProperty(LOCAL_BROKER)
                || !settings.getProperty(SERVERS, "").isBlank();
    }

    public static KafkaSettings of(Environment settings) {
        String local = settings.getProperty(LOCAL_BROKER);
        if (local != null) {
            var plain = new KafkaProperties();
            plain.setBootstrapServers(List.of(local));
            return new KafkaSettings(plain, null);
        }
        Binder binder = Binder.get(settings);
        KafkaProperties standard = binder.bindOrCreate("spring.kafka", KafkaProperties.class);
        standard.getBootstrapServers().forEach(KafkaSettings::requireAddress);
        if (standard.getJaas().isEnabled()) {
            throw new StartFailure(
                    "SPRING_KAFKA_JAAS_ENABLED is not read; put the login in SPRING_KAFKA_PROPERTIES_SASL_JAAS_CONFIG.");
        }
        String name = standard.getSsl().getBundle();
        return new KafkaSettings(standard, name == null ? null : bundle(name, binder));
    }

    Map<String, Object> consumer() {
        Map<String, Object> settings = common(KafkaConfigBuilder.of(properties).consumer());
        settings.putIfAbsent(ConsumerConfig.GROUP_ID_CONFIG, "pitledger");
        settings.putIfAbsent(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 2_000);
        // A dead node's partitions move as soon as its projections do.
        if (!"consumer".equalsIgnoreCase(String.valueOf(settings.get(ConsumerConfig.GROUP_PROTOCOL_CONFIG)))) {
            settings.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000);
        }
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        // A reset would hide that records were deleted unread.
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");
        // A log could never remove what a sender's aborted transaction held.
        settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        return settings;
    }

    Map<String, Object> producer() {
        Map<String, Object> settings = common(KafkaConfigBuilder.of(properties).producer());
        settings.putIfAbsent(ProducerConfig.BATCH_SIZE_CONFIG, 128 * 1024);
        settings.putIfAbsent(ProducerConfig.MAX_BLOCK_MS_CONFIG, 20_000);
        // No record may be lost, or overtake one that is still being tried.
        settings.put(ProducerConfig.ACKS_CONFIG, "all");
        settings.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
        settings.put(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, 1);
        settings.put(ProducerConfig.RETRIES_CONFIG, Integer.MAX_VALUE);
        settings.put(ProducerConfig.PARTITIONER_IGNORE_KEYS_CONFIG, false);
        return settings;
    }

    Map<String, Object> admin() {
        return common(KafkaConfigBuilder.of(properties).admin());
    }

    String group() {
        return String.valueOf(consumer().get(ConsumerConfig.GROUP_ID_CONFIG));
    }

    private Map<String, Object> common(KafkaConfigBuilder.ConfigBuilder standard) {
        Map<String, Object> settings = new HashMap<>(standard.build());
        settings.putIfAbsent(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
        if (bundle != null) {
            settings.put(SslConfigs.SSL_ENGINE_FACTORY_CLASS_CONFIG, SslBundleSslEngineFactory.class);
            settings.put(SslBundle.class.getName(), bundle);
        }
        return settings;
    }

    private static void requireAddress(String server) {
        if (!server.matches(".+:\\d{1,5}")) {
            throw new StartFailure("SPRING_KAFKA_BOOTSTRAP_SERVERS must look like HOST:9092,HOST:9092.");
        }
    }

    private static SslBundle bundle(String name, Binder binder) {
        var bundles = binder.bindOrCreate("spring.ssl", SslProperties.class).getBundle();
        var pem = bundles.getPem().get(name);
        var jks = bundles.getJks().get(name);
        if (pem != null) {
            return PropertiesSslBundle.get(pem);
        }
        if (jks != null) {
            return PropertiesSslBundle.get(jks);
        }
        throw new StartFailure(
                "SPRING_KAFKA_SSL_BUNDLE names %s, which no SPRING_SSL_BUNDLE_ setting defines.".formatted(name));
    }
}
