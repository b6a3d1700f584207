package org.pitledger.service.recording.kafka;

import static org.awaitility.Awaitility.await;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.pitledger.service.platform.nodes.MonotonicClock;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.TestKafka;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.TopicReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;

/** One broker and one ledger for all the tests of this package, since each takes seconds to start. */
@ExtendWith(OnKafka.Start.class)
abstract class OnKafka {
    static TestKafka kafka;
    static TestLedger ledger;
    static TopicReader refused;
    static TopicReader entries;
    static TopicReader verdicts;
    static volatile Duration clockIsAhead = Duration.ZERO;

    static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(3));
    }

    static String verdictOf(String round) {
        var reply = ledger.owner().get("/rounds/" + round);
        return reply.status() == 404 ? "unknown" : reply.ok().get("verdict").asString();
    }

    static void awaitVerdict(String round, String verdict) {
        soon().until(() -> verdictOf(round), verdict::equals);
    }

    static Meters meters() {
        return Meters.of(ledger.owner());
    }

    static final class Start implements BeforeAllCallback {
        @Override
        public void beforeAll(ExtensionContext context) {
            context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(OnKafka.class, once -> start());
        }

        private static AutoCloseable start() {
            kafka = new TestKafka();
            ledger = TestLedger.fresh(
                    Map.of(KafkaSettings.SERVERS, kafka.address(), "logging.level.org.axonframework", "OFF"),
                    FastForward.class);
            refused = kafka.read(Topics.REFUSED);
            entries = kafka.read(Topics.ENTRIES);
            verdicts = kafka.read(Topics.VERDICTS);
            return () -> {
                refused.close();
                entries.close();
                verdicts.close();
                ledger.close();
                kafka.close();
            };
        }
    }

    static class FastForward {
        @Bean
        @Primary
        MonotonicClock elapsed() {
            return () -> clockIsAhead.plusNanos(System.nanoTime());
        }

        @Bean
        @Primary
        Clock fastForward() {
            return new Clock() {
                @Override
                public Instant instant() {
                    return Instant.now().plus(clockIsAhead);
                }

                @Override
                public ZoneId getZone() {
                    return ZoneOffset.UTC;
                }

                @Override
                public Clock withZone(ZoneId zone) {
                    return Clock.offset(Clock.system(zone), clockIsAhead);
                }
            };
        }
    }
}
