package org.pitledger.service.platform.web;

import static java.util.Objects.requireNonNullElse;
import static org.pitledger.service.platform.requests.InputChecks.invalid;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A small JSON object from a request, read strictly: a mistyped field must not pass for one that was left out. */
public final class Body {
    private static final int MAX_BYTES = 64 * 1024;
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final JsonNode fields;

    private Body(JsonNode fields) {
        this.fields = fields;
    }

    /** An object with no fields but these. An empty request counts as an empty object. */
    public static Body of(HttpServletRequest request, String... names) throws IOException {
        byte[] json = request.getInputStream().readNBytes(MAX_BYTES + 1);
        if (json.length > MAX_BYTES) {
            throw RequestRefused.tooLarge("This request holds at most 64 KiB; shorten it.");
        }
        return only(json.length == 0 ? STRICT.createObjectNode() : parse("body", json), names);
    }

    /** Reads one JSON object, or refuses it under this name. */
    public static ObjectNode parse(String name, byte[] json) {
        try {
            return object(name, STRICT.readTree(json));
        } catch (JacksonException | NumberFormatException e) {
            throw invalid(name, "is not JSON, or has a field twice; send one object in UTF-8.");
        }
    }

    public @Nullable String text(String name) {
        return read(name, "text in quotes", JsonNode::isString, JsonNode::asString);
    }

    public String requiredText(String name) {
        return InputChecks.required(name, text(name));
    }

    public @Nullable Long cents(String name) {
        return read(
                name,
                "whole cents, as in 1250",
                value -> value.isIntegralNumber() && value.canConvertToLong(),
                JsonNode::asLong);
    }

    public @Nullable Integer number(String name) {
        return read(name, "a whole number", JsonNode::isInt, JsonNode::asInt);
    }

    public @Nullable LocalDate day(String name) {
        return read(name, "a day, as in 2026-03-07", JsonNode::isString, value -> LocalDate.parse(value.asString()));
    }

    public @Nullable OffsetDateTime moment(String name) {
        return read(
                name,
                "a time with its offset, as in 2026-03-07T21:14:05-08:00",
                JsonNode::isString,
                value -> OffsetDateTime.parse(value.asString()));
    }

    public @Nullable List<String> texts(String name) {
        return read(
                name,
                "a list of texts",
                list -> list.isArray() && list.valueStream().allMatch(JsonNode::isString),
                list -> list.valueStream().map(JsonNode::asString).toList());
    }

    /** An object whose values are all text; empty if it is not given. */
    public Map<String, String> names(String name) {
        Map<String, String> names = read(
                name,
                "an object whose values are text in quotes",
                map -> map.isObject() && map.valueStream().allMatch(JsonNode::isString),
                map -> map.propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, named -> named.getValue().asString())));
        return requireNonNullElse(names, Map.of());
    }

    /** An object as JSON text. */
    public @Nullable String json(String name) {
        return read(name, "an object", JsonNode::isObject, JsonNode::toString);
    }

    /** An object with no fields but these; an empty one if it is not given. */
    public Body part(String name, String... names) {
        return only(fields.hasNonNull(name) ? object(name, fields.get(name)) : STRICT.createObjectNode(), names);
    }

    /** A list of objects with no fields but these; empty if it is not given. */
    public List<Body> parts(String name, String... names) {
        List<Body> parts = read(
                name,
                "a list of objects",
                list -> list.isArray() && list.valueStream().allMatch(JsonNode::isObject),
                list -> list.valueStream().map(part -> only(part, names)).toList());
        return requireNonNullElse(parts, List.of());
    }

    private <T> @Nullable T read(String name, String expected, Predicate<JsonNode> fits, Function<JsonNode, T> reader) {
        if (!fields.hasNonNull(name)) {
            return null;
        }
        RequestRefused misfit = invalid(name, "takes " + expected + ".");
        try {
            return Optional.of(fields.get(name)).filter(fits).map(reader).orElseThrow(() -> misfit);
        } catch (DateTimeException e) {
            throw misfit;
        }
    }

    private static ObjectNode object(String name, JsonNode value) {
        if (value instanceof ObjectNode object) {
            return object;
        }
        throw invalid(name, "takes one JSON object.");
    }

    private static Body only(JsonNode object, String... names) {
        for (String name : object.propertyNames()) {
            if (!List.of(names).contains(name)) {
                throw RequestRefused.invalidParameter(
                        "There is no field " + Wording.quote(name) + " here; " + Wording.suggest(name, List.of(names)));
            }
        }
        return new Body(object);
    }
}
