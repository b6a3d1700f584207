package org.pitledger.schemas.json;

import java.util.List;
import java.util.stream.Stream;
import org.pitledger.schemas.events.Event;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Says where two events of one identity differ. */
@Internal
public final class Differences {
    private Differences() {}

    /** The names of the fields that keep them from being the {@linkplain Event#sameAs same}. */
    public static List<String> between(Event one, Event other) {
        if (!one.fact().type().equals(other.fact().type())) {
            return List.of(Field.TYPE.key);
        }
        JsonNode first = comparable(one);
        JsonNode second = comparable(other);
        return Stream.concat(first.propertyNames().stream(), second.propertyNames().stream())
                .distinct()
                .filter(name -> !first.path(name).equals(second.path(name)))
                .toList();
    }

    private static JsonNode comparable(Event event) {
        var plain = new Event(event.stream(), event.seq(), event.at(), event.fact());
        return ((ObjectNode) Json.MAPPER.readTree(EventWriter.write(plain)))
                .put(Field.AT.key, event.at().toInstant().toString())
                .put(Field.EXT.key, event.extValue());
    }
}
