package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.util.Named;

/** Jackson's streaming layer, set up once, with its errors put into words that repeat none of the input. */
final class Syntax {
    private static final int MAX_DEPTH = 2 * EventLimits.EXT_DEPTH;

    private static final char REPLACEMENT = '\uFFFD';

    private static final JsonFactory FACTORY = factory();

    private Syntax() {}

    /** The settings that stored bytes depend on are spelled out, so that a new Jackson cannot change them. */
    static JsonFactory factory() {
        return JsonFactory.builder()
                .disable(JsonFactory.Feature.CHARSET_DETECTION)
                .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .disable(JsonWriteFeature.ESCAPE_FORWARD_SLASHES)
                .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .build();
    }

    /** Reads the one object that the bytes hold. The reading starts on its opening brace and ends on its closing one. */
    static <T> T readObject(byte[] json, String what, Function<JsonParser, T> reading) {
        requireUtf8(json);
        try (JsonParser parser = parser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw Refusal.invalid("this is not " + what + "; write a JSON object, as in {\"type\":...}");
            }
            T value = reading.apply(parser);
            if (parser.nextToken() != null) {
                throw Refusal.invalid("more follows the closing brace; put one object on each line");
            }
            return value;
        } catch (JacksonException e) {
            throw explain(e);
        }
    }

    /** As {@link #readObject}, for a reading that takes only the normal form: it gives null at all else. */
    static <T> @Nullable T readIfUsual(byte[] json, Function<JsonParser, T> reading) {
        try {
            return readObject(json, "in the normal form", reading);
        } catch (Refusal unusual) {
            return null;
        }
    }

    /** Finds a name among these straight from its bytes. */
    static PropertyNameMatcher matcherOf(List<String> names) {
        return FACTORY.constructNameMatcher(
                names.stream().map(Named::fromString).toList(), false);
    }

    static JsonParser parser(byte[] json) {
        return FACTORY.createParser(ObjectReadContext.empty(), json);
    }

    /** Refuses the start of a text if it is malformed, and accepts it if it is only unfinished. */
    static void requireWellBegun(byte[] start) {
        try (JsonParser parser = parser(start)) {
            parser.nextToken();
            parser.skipChildren();
        } catch (JacksonException e) {
            // A cut can fall inside a word such as "false", and Jackson then points at the word's start.
            TokenStreamLocation place = e.getLocation();
            if (place == null || place.getByteOffset() < start.length - "false".length()) {
                throw explain(e);
            }
        }
    }

    static byte[] write(Consumer<JsonGenerator> writing) {
        var bytes = new ByteArrayOutputStream(256);
        try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), bytes)) {
            writing.accept(out);
        }
        return bytes.toByteArray();
    }

    /** Jackson accepts overlong forms and encoded surrogates. */
    static void requireUtf8(byte[] json) {
        if (Bytes.areAscii(json) || new String(json, UTF_8).indexOf(REPLACEMENT) < 0) {
            return;
        }
        var bytes = ByteBuffer.wrap(json);
        if (UTF_8.newDecoder()
                .decode(bytes, CharBuffer.allocate(json.length), true)
                .isError()) {
            throw Refusal.invalid("byte " + (bytes.position() + 1)
                    + " is not UTF-8, perhaps from a Windows code page; save the text as UTF-8");
        }
    }

    /** Jackson's own messages quote the input, which may hold live cards. */
    private static Refusal explain(JacksonException e) {
        if (e instanceof StreamConstraintsException) {
            return Refusal.invalid("the JSON is nested too deeply or has too long a number; ext may nest "
                    + EventLimits.EXT_DEPTH + " deep");
        }
        if (e instanceof UnexpectedEndOfInputException
                || String.valueOf(e.getOriginalMessage()).startsWith("Unexpected end-of-input")) {
            return Refusal.invalid("the JSON is cut off before its closing brace; send or copy it again, whole");
        }
        TokenStreamLocation place = e.getLocation();
        if (place == null || place.getLineNr() == 1) {
            return Refusal.invalid("this is not JSON" + (place == null ? "" : " at column " + place.getColumnNr())
                    + "; look for a missing or extra quote, comma or brace");
        }
        return Refusal.invalid("the JSON that starts here is cut off or breaks on its line " + place.getLineNr()
                + ", column " + place.getColumnNr() + "; look for a missing or extra quote, comma or brace");
    }
}
