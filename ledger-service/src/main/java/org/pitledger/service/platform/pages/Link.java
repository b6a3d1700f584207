package org.pitledger.service.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An address in the console, whose query stays text whatever it holds. */
public final class Link {

    private final String path;
    private final Map<String, String> query;

    private Link(String path, Map<String, String> query) {
        this.path = path;
        this.query = query;
    }

    public static Link to(String path) {
        return new Link(path, Map.of());
    }

    /** A round in the replayer. */
    public static Link toRound(String id) {
        return to("/rounds/" + URLEncoder.encode(id, UTF_8));
    }

    /** A null or blank value takes the parameter away. */
    public Link with(String name, @Nullable Object value) {
        Map<String, String> changed = new LinkedHashMap<>(query);
        if (value == null || value.toString().isBlank()) {
            changed.remove(name);
        } else {
            changed.put(name, value.toString());
        }
        return new Link(path, changed);
    }

    public String href() {
        return query.isEmpty()
                ? path
                : query.entrySet().stream()
                        .map(part -> URLEncoder.encode(part.getKey(), UTF_8) + "="
                                + URLEncoder.encode(part.getValue(), UTF_8))
                        .collect(Collectors.joining("&", path + "?", ""));
    }

    @Override
    public String toString() {
        return href();
    }
}
