package org.pitledger.service.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One scrape of a node, by series: {@code pitledger_refusals_total{code="conflict"}}. */
public record Meters(Map<String, Double> series) {
    public static Meters of(Api node) {
        Reply scrape = node.unchecked("GET", "/actuator/prometheus", null, null);
        assertThat(scrape.status()).as(scrape::text).isEqualTo(200);
        return new Meters(scrape.text()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.lastIndexOf(' ')),
                        line -> Double.valueOf(
                                line.substring(line.lastIndexOf(' ') + 1).replace("Inf", "Infinity")))));
    }

    public double get(String name) {
        assertThat(series.keySet()).contains(name);
        return series.get(name);
    }

    public Set<String> names() {
        return series.keySet().stream()
                .map(name -> name.replaceFirst("\\{.*", ""))
                .collect(Collectors.toSet());
    }
}
