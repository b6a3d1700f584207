package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.Set;
import org.pitledger.schemas.events.Refusal;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Takes an {@code ext} object from the input as it was sent, but for white space. */
final class SentExt {
    private SentExt() {}

    static String read(JsonParser parser, byte[] json) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw Values.misshapen("ext", parser, "an object, as in {\"camera\":\"C-12\"}");
        }
        int start = (int) parser.currentTokenLocation().getByteOffset();
        check(parser, 1);
        int end = (int) parser.currentTokenLocation().getByteOffset() + 1;
        var compact = withoutSpace(json, start, end);
        if (compact.size() > EventLimits.EXT_BYTES) {
            throw Refusal.invalid("ext is " + compact.size() + " bytes, over the limit of " + EventLimits.EXT_BYTES
                    + "; keep a reference in it, and the rest elsewhere");
        }
        return compact.toString(UTF_8);
    }

    private static void check(JsonParser parser, int depth) {
        if (parser.currentToken().isStructStart() && depth > EventLimits.EXT_DEPTH) {
            throw Refusal.invalid("ext is nested more than " + EventLimits.EXT_DEPTH + " deep; flatten it");
        }
        switch (parser.currentToken()) {
            case START_OBJECT -> checkMembers(parser, depth);
            case START_ARRAY -> {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    check(parser, depth + 1);
                }
            }
            case VALUE_STRING -> Values.text("ext", parser.getString());
            case VALUE_NUMBER_FLOAT -> Values.decimal("ext", parser);
            default -> {}
        }
    }

    private static void checkMembers(JsonParser parser, int depth) {
        Set<String> keys = new HashSet<>();
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            if (!keys.add(Values.text("ext", key))) {
                throw Refusal.invalid("an object in ext has the same key twice; keep one");
            }
            parser.nextToken();
            check(parser, depth + 1);
        }
    }

    private static ByteArrayOutputStream withoutSpace(byte[] json, int start, int end) {
        var compact = new ByteArrayOutputStream(end - start);
        boolean quoted = false;
        boolean escaped = false;
        for (int i = start; i < end; i++) {
            byte b = json[i];
            if (quoted || b > ' ') {
                compact.write(b);
            }
            quoted ^= b == '"' && !escaped;
            escaped = b == '\\' && !escaped;
        }
        return compact;
    }
}
