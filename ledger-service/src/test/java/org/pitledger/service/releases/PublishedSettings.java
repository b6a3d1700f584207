package org.pitledger.service.releases;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The environment variables that the manual names, and whether this version still reads one. */
final class PublishedSettings {
    private static final Pattern VARIABLE =
            Pattern.compile("\\b((?:PITLEDGER|SPRING|SERVER|LOGGING|MANAGEMENT)(?:_[A-Z0-9]+)+|JAVA_OPTS)\\b");
    private static final Pattern OWN_SETTING =
            Pattern.compile("[\"{]((?:pitledger|spring)\\.[a-z.-]+|PITLEDGER_[A-Z_]+|JAVA_OPTS)[\":]");

    private final Set<String> names = new HashSet<>();
    private final Set<String> prefixes = new HashSet<>();

    /** Collects the settings that the source reads, and those that Spring's libraries declare. */
    PublishedSettings() throws IOException {
        for (String folder : List.of("ledger-service/src/main/java", "replay-tool/src/main/java", "bin")) {
            found(OWN_SETTING, folder).forEach(name -> (name.endsWith(".") ? prefixes : names).add(bare(name)));
        }
        for (URL metadata : Collections.list(
                getClass().getClassLoader().getResources("META-INF/spring-configuration-metadata.json"))) {
            try (InputStream json = metadata.openStream()) {
                JsonMapper.shared().readTree(json).path("properties").forEach(this::addDeclared);
            }
        }
    }

    static SortedSet<String> inTheManual() throws IOException {
        return found(VARIABLE, "docs");
    }

    boolean isRead(String variable) {
        return names.contains(bare(variable)) || prefixes.stream().anyMatch(bare(variable)::startsWith);
    }

    private void addDeclared(JsonNode property) {
        boolean removed = property.at("/deprecation/level").asString("").equals("error");
        if (!removed) {
            boolean isMap = property.path("type").asString("").startsWith("java.util.Map");
            (isMap ? prefixes : names).add(bare(property.get("name").asString()));
        }
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[._-]", "");
    }

    private static SortedSet<String> found(Pattern pattern, String folder) throws IOException {
        SortedSet<String> found = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Release.CHECKOUT.resolve(folder))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|sh|md)"))
                    .toList()) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }
}
