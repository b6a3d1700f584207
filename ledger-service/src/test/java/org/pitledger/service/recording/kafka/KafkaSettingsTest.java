package org.pitledger.service.recording.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.service.platform.storage.StartFailure;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.TestLedger;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class KafkaSettingsTest {
    private static final Map<String, Object> SECURED = Map.of(
            "SPRING_KAFKA_BOOTSTRAP_SERVERS", "one:9093,two:9093",
            "SPRING_KAFKA_SECURITY_PROTOCOL", "SASL_SSL",
            "SPRING_KAFKA_SSL_TRUSTSTORECERTIFICATES", "a certificate",
            "SPRING_KAFKA_PROPERTIES_SASL_MECHANISM", "SCRAM-SHA-512",
            "SPRING_KAFKA_PROPERTIES_SASL_JAAS_CONFIG", "a login",
            "SPRING_KAFKA_CONSUMER_ENABLEAUTOCOMMIT", "true",
            "SPRING_KAFKA_PRODUCER_ACKS", "0");

    @Test
    void tlsAndSaslReachEveryClientButNoSettingWeakensAPromise() {
        KafkaSettings settings = KafkaSettings.of(environment(SECURED));

        assertThat(List.of(settings.consumer(), settings.producer(), settings.admin()))
                .allSatisfy(client -> assertThat(client)
                        .containsEntry("bootstrap.servers", List.of("one:9093", "two:9093"))
                        .containsEntry("security.protocol", "SASL_SSL")
                        .containsEntry("ssl.truststore.certificates", "a certificate")
                        .containsEntry("sasl.mechanism", "SCRAM-SHA-512")
                        .containsEntry("sasl.jaas.config", "a login"));
        assertThat(settings.consumer()).containsEntry("enable.auto.commit", false);
        assertThat(settings.producer()).containsEntry("acks", "all");
    }

    @Test
    void theDemoHeedsNoSettingOfARealCluster() {
        StandardEnvironment environment = environment(SECURED);
        environment
                .getPropertySources()
                .addFirst(new SystemEnvironmentPropertySource("demo", Map.of(KafkaSettings.LOCAL_BROKER, "local:1")));

        assertThat(KafkaSettings.of(environment).producer())
                .containsEntry("bootstrap.servers", List.of("local:1"))
                .doesNotContainKeys("security.protocol", "sasl.jaas.config");
    }

    @ParameterizedTest
    @CsvSource({
        "SPRING_KAFKA_BOOTSTRAP_SERVERS, kafka, HOST:9092",
        "SPRING_KAFKA_JAAS_ENABLED, true, SPRING_KAFKA_PROPERTIES_SASL_JAAS_CONFIG",
        "SPRING_KAFKA_SSL_BUNDLE, casino, SPRING_SSL_BUNDLE_"
    })
    void aSettingThatCannotWorkIsExplained(String name, String value, String hint) {
        assertThatThrownBy(() -> KafkaSettings.of(environment(Map.of(name, value))))
                .isInstanceOf(StartFailure.class)
                .hasMessageContaining(hint);
    }

    @Test
    void withNoBrokerNamedNothingOfKafkaExists() {
        TestLedger ledger = TestLedger.shared();

        assertThat(List.of(EventsConsumer.class, LogPublisher.class, ClusterMonitor.class))
                .allSatisfy(part ->
                        assertThatThrownBy(() -> ledger.bean(part)).isInstanceOf(NoSuchBeanDefinitionException.class));
        assertThat(Meters.of(ledger.owner()).names()).noneMatch(name -> name.contains("kafka"));
    }

    private static StandardEnvironment environment(Map<String, Object> variables) {
        var environment = new StandardEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, variables));
        return environment;
    }
}
