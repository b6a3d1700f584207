package org.pitledger.service.recording.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.service.releases.PublishedMeters;
import org.pitledger.service.testing.Meters;

/** Here, since only a ledger with Kafka on has every meter. */
class NamedMetersIT extends OnKafka {
    private static final String METER = "\\b((?:pitledger|jvm|disk|hikaricp|http|process)_[a-z_]+)\\b";

    @ParameterizedTest
    @ValueSource(strings = {"deploy/prometheus/alerts.yml", "deploy/grafana/pit-ledger.json", "docs/operations.md"})
    void everyMeterThatAFileNamesExists(String file) throws IOException {
        ledger.awaitCurrent();

        assertThat(found(METER, file)).isNotEmpty().isSubsetOf(meters().names());
    }

    @Test
    void everyReleasedMeterIsStillThere() throws IOException {
        ledger.awaitCurrent();
        Meters scrape = meters();
        Set<String> served = PublishedMeters.in(scrape);
        served.addAll(scrape.names());

        assertThat(PublishedMeters.released()).isNotEmpty().isSubsetOf(served);
    }

    @Test
    void theManualExplainsEveryAlert() throws IOException {
        assertThat(found("(?m)^\\| `([A-Z][a-z]+[A-Z]\\w+)` \\|", "docs/operations.md"))
                .containsExactlyElementsOf(found("- alert: (\\w+)", "deploy/prometheus/alerts.yml"));
    }

    private static List<String> found(String pattern, String file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(Path.of(System.getProperty("pitledger.checkout"), file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
