package org.pitledger.service.releases;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pitledger.service.testing.Meters;

/** The series that a dashboard may rely on: the ledger's own, and the names of others that the manual or deploy/ uses. */
public final class PublishedMeters {
    private static final List<String> USERS =
            List.of("docs/operations.md", "deploy/prometheus/alerts.yml", "deploy/grafana/pit-ledger.json");

    private PublishedMeters() {}

    /** Every series of every release, without the values that depend on a ledger's data. */
    public static SortedSet<String> released() throws IOException {
        SortedSet<String> series = new TreeSet<>();
        for (Release release : Release.all()) {
            series.addAll(Files.readAllLines(release.meters()));
        }
        return series;
    }

    /** Scrape a ledger that has Kafka on, since no other has them all. */
    public static SortedSet<String> in(Meters scrape) throws IOException {
        SortedSet<String> series = new TreeSet<>();
        scrape.series().keySet().stream()
                .filter(name -> name.startsWith("pitledger_"))
                .forEach(name -> series.add(name.replaceAll("\\ble=\"[^\"]*\"", "le")));
        for (String file : USERS) {
            List<String> words =
                    List.of(Files.readString(Release.CHECKOUT.resolve(file)).split("\\W+"));
            scrape.names().stream()
                    .filter(name -> !name.startsWith("pitledger_") && words.contains(name))
                    .forEach(series::add);
        }
        return series;
    }
}
