package org.pitledger.service.releases;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Reads a folder of schemas with every {@code $ref} and {@code allOf} written out, so that only their meaning is left. */
final class Contract {
    static final String OPENAPI = "openapi.yaml";

    private final Map<Path, JsonNode> files = new HashMap<>();

    private Contract() {}

    /** The OpenAPI document and each JSON Schema, by its file's name. */
    static ObjectNode in(Path folder) {
        var reader = new Contract();
        ObjectNode documents = JsonMapper.shared().createObjectNode();
        for (Path place : List.of(folder, folder.resolve("events"))) {
            for (Path file : Release.filesIn(place)) {
                String name = file.getFileName().toString();
                if (name.endsWith(".json") || name.equals(OPENAPI)) {
                    documents.set(folder.relativize(file).toString(), reader.writtenOut(reader.read(file), file));
                }
            }
        }
        return documents;
    }

    private JsonNode read(Path file) {
        return files.computeIfAbsent(
                file.normalize(),
                path -> (path.toString().endsWith(".json") ? JsonMapper.shared() : YAMLMapper.shared()).readTree(path));
    }

    private JsonNode writtenOut(JsonNode node, Path file) {
        if (node.isArray()) {
            return JsonMapper.shared()
                    .createArrayNode()
                    .addAll(node.valueStream()
                            .map(item -> writtenOut(item, file))
                            .toList());
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode whole = JsonMapper.shared().createObjectNode();
        node.forEachEntry((name, value) -> whole.set(name, writtenOut(value, file)));
        if (whole.has("$ref")) {
            String[] target = whole.remove("$ref").asString().split("#", 2);
            Path other = target[0].isEmpty() ? file : file.resolveSibling(target[0]);
            JsonNode referred = read(other).requiredAt(target.length > 1 ? target[1] : "");
            ObjectNode inPlace = (ObjectNode) writtenOut(referred, other);
            merge(inPlace.without("$defs"), whole);
        }
        if (whole.has("allOf")) {
            whole.remove("allOf").forEach(part -> merge(part, whole));
        }
        return whole;
    }

    private static void merge(JsonNode part, ObjectNode into) {
        part.forEachEntry((name, value) -> {
            JsonNode present = into.path(name);
            if (present.isMissingNode()) {
                into.set(name, value);
            } else if (present instanceof ObjectNode more) {
                merge(value, more);
            } else if (name.equals("required") && present instanceof ArrayNode names) {
                value.forEach(names::add);
            }
        });
    }
}
