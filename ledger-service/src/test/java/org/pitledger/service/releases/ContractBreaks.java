package org.pitledger.service.releases;

import static org.pitledger.service.releases.SchemaBreaks.READ;
import static org.pitledger.service.releases.SchemaBreaks.SENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Every way in which one {@link Contract} fails a program written for an earlier one, a sentence each. */
final class ContractBreaks {
    private static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete");

    private final List<String> found = new ArrayList<>();

    private ContractBreaks() {}

    static List<String> between(JsonNode then, JsonNode now) {
        var breaks = new ContractBreaks();
        then.forEachEntry((name, document) -> breaks.ifKept(
                document,
                now.path(name),
                name,
                name.equals(Contract.OPENAPI) ? breaks::ofApi : (old, kept) -> breaks.ofSchemaFile(old, kept, name)));
        return breaks.found.stream().distinct().toList();
    }

    /** Its files are both written and read by others, and others' schemas may refer to its definitions. */
    private void ofSchemaFile(JsonNode then, JsonNode now, String name) {
        for (SchemaBreaks way : SchemaBreaks.values()) {
            found.addAll(way.between(then, now, name));
            then.path("$defs")
                    .forEachEntry((part, schema) ->
                            found.addAll(way.between(schema, now.path("$defs").path(part), name + "#" + part)));
        }
    }

    private void ofApi(JsonNode then, JsonNode now) {
        for (String part : List.of("/servers/0/url", "/components/securitySchemes/token")) {
            requireSame(then.at(part), now.at(part), part);
        }
        then.path("paths")
                .forEachEntry((path, item) -> METHODS.stream().filter(item::has).forEach(method -> {
                    JsonNode kept = now.path("paths").path(path);
                    String route = method + " " + path;
                    ifKept(item.get(method), kept.path(method), route, (old, current) -> {
                        ofParameters(parameters(item, old), parameters(kept, current), route);
                        ofOperation(old, current, route);
                    });
                }));
    }

    private void ofParameters(Map<String, JsonNode> then, Map<String, JsonNode> now, String route) {
        then.forEach((name, parameter) -> ifKept(
                parameter,
                now.getOrDefault(name, MissingNode.getInstance()),
                route + " " + name,
                (old, kept) ->
                        found.addAll(SENT.between(old.path("schema"), kept.path("schema"), route + " " + name))));
        now.forEach((name, parameter) ->
                requireNoNewNeed(then.getOrDefault(name, MissingNode.getInstance()), parameter, route + " " + name));
    }

    private void ofOperation(JsonNode then, JsonNode now, String route) {
        // Generated clients name their methods by it.
        requireSame(then.path("operationId"), now.path("operationId"), route + " operationId");
        requireNoNewNeed(then.path("requestBody"), now.path("requestBody"), route + " request");
        ofContent(SENT, then.path("requestBody"), now.path("requestBody"), route + " request");
        then.path("responses").forEachEntry((status, response) -> {
            String place = route + " " + status;
            ifKept(
                    response,
                    now.path("responses").path(status),
                    place,
                    (old, kept) -> ofContent(READ, old, kept, place));
        });
    }

    private void ofContent(SchemaBreaks way, JsonNode then, JsonNode now, String message) {
        then.path("content").forEachEntry((mediaType, content) -> {
            String place = message + " " + mediaType;
            ifKept(content, now.path("content").path(mediaType), place, (old, kept) -> {
                if (old.has("schema")) {
                    found.addAll(way.between(old.get("schema"), kept.path("schema"), place + " $"));
                }
            });
        });
    }

    private void ifKept(JsonNode then, JsonNode now, String place, BiConsumer<JsonNode, JsonNode> compare) {
        if (now.isMissingNode()) {
            found.add(place + " is gone");
        } else {
            compare.accept(then, now);
        }
    }

    private void requireSame(JsonNode then, JsonNode now, String place) {
        if (!then.equals(now)) {
            found.add("%s was %s, and is %s".formatted(place, then, now));
        }
    }

    private void requireNoNewNeed(JsonNode then, JsonNode now, String place) {
        if (now.path("required").asBoolean(false) && !then.path("required").asBoolean(false)) {
            found.add(place + " is now required");
        }
    }

    private static Map<String, JsonNode> parameters(JsonNode pathItem, JsonNode operation) {
        Map<String, JsonNode> byName = new HashMap<>();
        Stream.of(pathItem, operation)
                .flatMap(owner -> owner.path("parameters").valueStream())
                .forEach(parameter -> byName.put(
                        parameter.path("in").asString() + " "
                                + parameter.path("name").asString(),
                        parameter));
        return byName;
    }
}
