package org.pitledger.service.app.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.storage.StartFailure;
import org.pitledger.service.recording.kafka.KafkaSettings;
import org.pitledger.service.recording.kafka.RefusedTopic;
import org.pitledger.service.recording.kafka.RefusedTopic.Refused;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "refused",
        description = "List the streams that had Kafka records refused, or write out one's records to be mended.",
        footer = "%nIt reaches Kafka as the service does, by SPRING_KAFKA_BOOTSTRAP_SERVERS and its fellows.")
@SuppressWarnings("NullAway.Init")
final class RefusedCommand implements Runnable {
    @Option(
            names = "--stream",
            paramLabel = "ID",
            description = "Write the refused events with this key, one a line. They may hold live cards.")
    @Nullable
    String stream;

    @Spec
    CommandSpec command;

    @Override
    public void run() {
        Environment environment = new StandardEnvironment();
        if (!KafkaSettings.isOn(environment)) {
            throw new StartFailure("Name the brokers in SPRING_KAFKA_BOOTSTRAP_SERVERS, as in kafka:9092.");
        }
        PrintWriter out = command.commandLine().getOut();
        try {
            if (stream == null) {
                listStreams(KafkaSettings.of(environment), out);
            } else {
                writeEvents(KafkaSettings.of(environment), stream, out);
            }
        } catch (KafkaException e) {
            throw new StartFailure(
                    "The refused topic cannot be read; check the SPRING_KAFKA_ settings. Kafka's client says: "
                            + NestedExceptionUtils.getMostSpecificCause(e).getMessage(),
                    e);
        }
    }

    /** A stream's first refusal is the one to fix; those after it mostly follow from it. */
    private static void listStreams(KafkaSettings settings, PrintWriter out) {
        Map<String, String> first = new LinkedHashMap<>();
        Map<String, Long> counts = new HashMap<>();
        RefusedTopic.read(settings, refused -> {
            first.putIfAbsent(refused.key(), reason(refused));
            counts.merge(refused.key(), 1L, Long::sum);
        });
        first.forEach((key, reason) -> out.println(oneLine(
                "%s: %d refused, first %s".formatted(key.isEmpty() ? "(no key)" : key, counts.get(key), reason))));
        if (first.isEmpty()) {
            out.println("Kafka keeps no refused record.");
        }
    }

    private static void writeEvents(KafkaSettings settings, String stream, PrintWriter out) {
        Set<String> events = new LinkedHashSet<>();
        RefusedTopic.read(settings, refused -> {
            if (refused.key().equals(stream)) {
                events.add(oneLine(refused.value()));
            }
        });
        if (events.isEmpty()) {
            throw new StartFailure("Kafka keeps no refused record with that key; bin/ledger refused lists the keys.");
        }
        events.forEach(out::println);
    }

    private static String reason(Refused refused) {
        return "at %s as %s: %s".formatted(refused.origin(), refused.code(), refused.detail());
    }

    /** In valid JSON, line breaks are mere spaces. No other control character may reach a terminal either. */
    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
