package org.pitledger.replay.ledger;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** What a ledger answered. Its JSON is read as a stream, since Jackson's mapper would slow a cold start. */
public final class Answer {
    private static final JsonFactory JSON = new JsonFactory();

    private final int status;
    private final byte[] body;
    private final Duration retryAfter;

    Answer(int status, byte[] body, Duration retryAfter) {
        this.status = status;
        this.body = body;
        this.retryAfter = retryAfter;
    }

    public int status() {
        return status;
    }

    public byte[] body() {
        return body;
    }

    /** A top-level field that is text or a number; empty where it is missing, or the body is no JSON object. */
    public Optional<String> text(String field) {
        return read(field, parser -> parser.currentToken().isScalarValue() ? parser.getString() : null);
    }

    public Optional<Long> number(String field) {
        return read(
                field, parser -> parser.currentToken() == JsonToken.VALUE_NUMBER_INT ? parser.getLongValue() : null);
    }

    /** The exact bytes of each object in a top-level list. */
    public Optional<List<byte[]>> objects(String field) {
        return read(field, parser -> {
            List<byte[]> objects = new ArrayList<>();
            while (parser.nextToken() == JsonToken.START_OBJECT) {
                int start = (int) parser.currentTokenLocation().getByteOffset();
                parser.skipChildren();
                int end = (int) parser.currentTokenLocation().getByteOffset() + 1;
                if (start < 0) {
                    return null;
                }
                objects.add(Arrays.copyOfRange(body, start, end));
            }
            return parser.currentToken() == JsonToken.END_ARRAY ? objects : null;
        });
    }

    /** A top-level list of texts. */
    public Optional<List<String>> texts(String field) {
        return read(field, parser -> {
            List<String> texts = new ArrayList<>();
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                texts.add(parser.getString());
            }
            return parser.currentToken() == JsonToken.END_ARRAY ? texts : null;
        });
    }

    /** One field of each object in a top-level list, as empty text where an object lacks it. */
    public Optional<List<String>> textInEach(String list, String field) {
        return objects(list)
                .map(objects -> objects.stream()
                        .map(object -> new Answer(status, object, retryAfter)
                                .text(field)
                                .orElse(""))
                        .toList());
    }

    /** Whether the ledger, or a proxy in front of it, is busy or down. */
    boolean asksToWait() {
        return status == 429 || status == 502 || status == 503 || status == 504;
    }

    Duration retryAfter() {
        return retryAfter;
    }

    /** As in {@code 503: The database is not answering.} */
    String summary() {
        return status + text("detail").map(detail -> ": " + detail).orElse("");
    }

    private <T> Optional<T> read(String field, Function<JsonParser, @Nullable T> value) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), body)) {
            parser.nextToken();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                if (name.equals(field)) {
                    return Optional.ofNullable(value.apply(parser));
                }
                parser.skipChildren();
            }
            return Optional.empty();
        } catch (JacksonException notJson) {
            return Optional.empty();
        }
    }
}
