package org.pitledger.service.releases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of what one release published and wrote. Once the release is out, nothing in it is ever changed. */
record Release(String version) {
    static final Path CHECKOUT = Path.of(System.getProperty("pitledger.checkout"));
    static final Path SCHEMAS = CHECKOUT.resolve("schemas");
    static final Path RESOURCES = CHECKOUT.resolve("ledger-service/src/main/resources");
    static final String MIGRATIONS = "db/migration";
    static final String LAYOUTS = "projections";

    private static final Path ALL = CHECKOUT.resolve("ledger-service/src/test/releases");

    static List<Release> all() {
        return filesIn(ALL).stream()
                .filter(Files::isDirectory)
                .map(folder -> new Release(folder.getFileName().toString()))
                .toList();
    }

    static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path folder() {
        return ALL.resolve(version);
    }

    Path schemas() {
        return folder().resolve("schemas");
    }

    Path names() {
        return folder().resolve("names.txt");
    }

    Path migrations() {
        return folder().resolve(MIGRATIONS);
    }

    Path layouts() {
        return folder().resolve(LAYOUTS);
    }

    Path rows() {
        return folder().resolve("rows");
    }

    Path dataFolder() {
        return folder().resolve("throwaway-keys");
    }

    Path key() {
        return dataFolder().resolve("log.vkey");
    }

    Path checkpoint() {
        return folder().resolve("kept.checkpoint");
    }

    Path export() {
        return folder().resolve("log.jsonl");
    }

    Path events() {
        return folder().resolve("events.jsonl");
    }

    Path evidence() {
        return folder().resolve("evidence.json");
    }

    Path verdicts() {
        return folder().resolve("verdicts.jsonl");
    }

    Path answers() {
        return folder().resolve("answers.jsonl");
    }

    /** What those who run the service rely on. It lies beside the folder, since that of 1.0.0 may not change. */
    Path operations() {
        return ALL.resolveSibling("operations").resolve(version);
    }

    Path meters() {
        return operations().resolve("meters.txt");
    }

    Path settings() {
        return operations().resolve("settings.txt");
    }

    Path backup() {
        return operations().resolve("backup.zip");
    }

    @Override
    public String toString() {
        return version;
    }
}
