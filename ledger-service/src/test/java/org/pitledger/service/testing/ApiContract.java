package org.pitledger.service.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The published OpenAPI document, and the check that an answer is one that it describes. */
public final class ApiContract {
    private static final Set<String> METHODS = Set.of("get", "post", "put", "patch", "delete");
    private static final Map<String, JsonNode> FILES = new ConcurrentHashMap<>();
    private static final Place PATHS = new Place(
            Path.of(System.getProperty("pitledger.checkout"), "schemas", "openapi.yaml")
                    .toUri()
                    .normalize(),
            "/paths");
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12, registry -> registry.schemas(ApiContract::text));

    /** Enough lines to show a response's shape without validating a whole log. */
    private static final int LINES_CHECKED = 50;

    private ApiContract() {}

    /** Each as in "GET /rounds/{id}". */
    public static Set<String> routes() {
        Set<String> routes = new TreeSet<>();
        for (String path : PATHS.node().propertyNames()) {
            PATHS.child(path).node().propertyNames().stream()
                    .filter(METHODS::contains)
                    .forEach(method -> routes.add(method.toUpperCase(Locale.ROOT) + " " + path));
        }
        return routes;
    }

    static void check(String method, String path, Reply reply) {
        String template = PATHS.node().propertyNames().stream()
                .filter(candidate -> path.matches(candidate.replaceAll("\\{[^}]+}", "[^/]+")))
                .min(Comparator.comparing(candidate -> candidate.contains("{")))
                .orElseThrow(() -> new AssertionError(path + " is not in the OpenAPI document"));
        Place responses =
                PATHS.child(template).child(method.toLowerCase(Locale.ROOT)).child("responses");
        String status = Integer.toString(reply.status());
        Place response = responses.child(responses.node().has(status) || reply.status() < 400 ? status : "default");
        String answer = "%s %s answering %s %s".formatted(method, template, status, reply.mediaType());
        assertThat(response.node().isMissingNode())
                .as("%s is undocumented", answer)
                .isFalse();
        if (reply.body().length == 0) {
            return;
        }
        Place content = response.child("content").child(reply.mediaType());
        assertThat(content.node().isMissingNode())
                .as("%s is undocumented", answer)
                .isFalse();
        for (JsonNode value : values(reply)) {
            var schema = SCHEMAS.getSchema(SchemaLocation.of(content.file() + "#" + content.pointer() + "/schema"));
            assertThat(schema.validate(value)).as(answer).isEmpty();
        }
    }

    private static List<JsonNode> values(Reply reply) {
        if (reply.mediaType().endsWith("ndjson")) {
            return reply.jsonLines().stream().limit(LINES_CHECKED).toList();
        }
        return reply.mediaType().endsWith("json") ? List.of(reply.json()) : List.of();
    }

    private static String text(String file) {
        try {
            return file.startsWith("file:") ? Files.readString(Path.of(URI.create(file))) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Place(URI file, String pointer) {
        JsonNode node() {
            return FILES.computeIfAbsent(
                            file.toString(), name -> YAMLMapper.shared().readTree(text(name)))
                    .at(pointer);
        }

        /** Follows a reference, if the child is one. */
        Place child(String name) {
            Place child = new Place(file, pointer + "/" + name.replace("/", "~1"));
            if (!child.node().has("$ref")) {
                return child;
            }
            String[] target = child.node().get("$ref").asString().split("#");
            return new Place(target[0].isEmpty() ? file : file.resolve(target[0]), target[1]);
        }
    }
}
