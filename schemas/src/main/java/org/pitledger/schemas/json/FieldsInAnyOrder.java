package org.pitledger.schemas.json;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.Refusal;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.sym.PropertyNameMatcher;

/**
 * The fields of one JSON object, read in one pass and in any order. A bad value is refused only when it is asked for,
 * because the type decides whether the field belongs at all, and the type may come last.
 */
final class FieldsInAnyOrder extends Fields {
    private static final Field[] ALL = Field.values();
    private static final PropertyNameMatcher KEYS =
            Syntax.matcherOf(Arrays.stream(ALL).map(field -> field.key).toList());

    private final @Nullable Object[] values = new Object[ALL.length];
    private long present;
    private @Nullable String unknownField;

    private FieldsInAnyOrder() {}

    /** Reads from an opening brace to its closing one. */
    static FieldsInAnyOrder read(JsonParser parser, byte[] json) {
        var fields = new FieldsInAnyOrder();
        int depth = parser.streamReadContext().getNestingDepth();
        while (true) {
            int match = parser.nextNameMatch(KEYS);
            if (match >= 0) {
                Field field = ALL[match];
                fields.put(
                        field,
                        parser.nextToken() == JsonToken.VALUE_NULL ? null : valueOrRefusal(field, parser, json, depth));
            } else if (match == PropertyNameMatcher.MATCH_UNKNOWN_NAME) {
                fields.unknownField = fields.unknownField == null ? parser.currentName() : fields.unknownField;
                parser.nextToken();
                parser.skipChildren();
            } else {
                return fields;
            }
        }
    }

    private static Object valueOrRefusal(Field field, JsonParser parser, byte[] json, int depth) {
        try {
            return Values.read(field, parser, json);
        } catch (Refusal refusal) {
            while (parser.streamReadContext().getNestingDepth() > depth) {
                parser.nextToken();
            }
            return refusal;
        }
    }

    private void put(Field field, @Nullable Object value) {
        values[field.slot()] =
                (present & field.bit) == 0 ? value : Refusal.invalid(field.key + " is given twice; keep one");
        present |= field.bit;
    }

    void allowOnly(long allowed, String owner) {
        long foreign = present & ~allowed;
        String key = foreign == 0 ? unknownField : Field.keysIn(foreign).get(0);
        if (key != null) {
            throw Refusal.invalid(
                    owner + " has no field " + Wording.quote(key) + "; " + Wording.suggest(key, Field.keysIn(allowed)));
        }
    }

    @Override
    boolean has(Field field) {
        return values[field.slot()] != null;
    }

    @Override
    <T> T required(Field field, Class<T> type) {
        Object value = values[field.slot()];
        if (value == null) {
            throw Refusal.invalid(field.key + " is missing; add it");
        }
        if (value instanceof Refusal refusal) {
            throw refusal;
        }
        return type.cast(value);
    }

    @Override
    String text(Field field) {
        return required(field, String.class);
    }

    @Override
    long whole(Field field) {
        return required(field, Long.class);
    }

    @Override
    List<Card> cards() {
        return List.of(required(Field.CARDS, Card[].class));
    }

    @Override
    FieldsInAnyOrder object(Field field) {
        return required(field, FieldsInAnyOrder.class);
    }

    @Override
    void end() {}
}
