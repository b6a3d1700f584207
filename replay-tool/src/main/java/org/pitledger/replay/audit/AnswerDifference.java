package org.pitledger.replay.audit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitledger.schemas.json.Json;
import tools.jackson.databind.JsonNode;

/** Finds the first place where an answer is not what the log gives. Fields that a later release adds are ignored. */
final class AnswerDifference {
    private static final int MAX_VALUE_LENGTH = 300;
    private static final List<String> NAMING_FIELDS =
            List.of("day", "table", "game", "shift", "wager", "paytable", "round");

    private AnswerDifference() {}

    /** As in {@code rows no. 4 (2026-03-07 T07), handleCents is 5, but the log gives 7}. */
    static Optional<String> between(Object derived, JsonNode served) {
        return first("", asJson(derived), served);
    }

    /** By way of text, so that numbers are read just as the service's are. */
    static JsonNode asJson(Object value) {
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsBytes(value));
    }

    private static Optional<String> first(String place, JsonNode derived, JsonNode served) {
        if (derived.isObject() && served.isObject()) {
            return derived.properties().stream()
                    .flatMap(field ->
                            first(within(place, field.getKey()), field.getValue(), served.path(field.getKey()))
                                    .stream())
                    .findFirst();
        }
        if (derived.isArray() && served.isArray()) {
            return IntStream.range(0, Math.max(derived.size(), served.size()))
                    .boxed()
                    .flatMap(i ->
                            first(place + " no. " + (i + 1) + nameOf(derived.path(i)), derived.path(i), served.path(i))
                                    .stream())
                    .findFirst();
        }
        return isSame(derived, served)
                ? Optional.empty()
                : Optional.of(place + " is " + shown(served) + ", but the log gives " + shown(derived));
    }

    private static boolean isSame(JsonNode derived, JsonNode served) {
        if (derived.isNumber() && served.isNumber()) {
            return derived.asString().equals(served.asString())
                    || new BigDecimal(derived.asString()).compareTo(new BigDecimal(served.asString())) == 0;
        }
        return derived.equals(served) || (derived.isNull() && served.isMissingNode());
    }

    private static String within(String place, String field) {
        return place.isEmpty() ? field : place + ", " + field;
    }

    private static String nameOf(JsonNode row) {
        String name = NAMING_FIELDS.stream()
                .map(row::path)
                .filter(JsonNode::isString)
                .map(JsonNode::asString)
                .collect(Collectors.joining(" "));
        return name.isEmpty() ? "" : " (" + name + ")";
    }

    private static String shown(JsonNode value) {
        String text = value.isMissingNode() ? "nothing" : value.toString();
        return text.length() > MAX_VALUE_LENGTH ? text.substring(0, MAX_VALUE_LENGTH) + "..." : text;
    }
}
