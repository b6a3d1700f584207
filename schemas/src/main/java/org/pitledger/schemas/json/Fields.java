package org.pitledger.schemas.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Refusal;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * The fields of one JSON object, read in one pass and in any order. A bad value is refused only when it is asked for,
 * because the type decides whether the field belongs at all, and the type may come last.
 */
final class Fields {
    private static final int SLOTS = Field.values().length;

    private final @Nullable Object[] values = new Object[SLOTS];
    private long present;
    private @Nullable String stranger;

    private Fields() {}

    /** Reads from an opening brace to its closing one. */
    static Fields read(JsonParser parser, byte[] json) {
        var fields = new Fields();
        int depth = parser.streamReadContext().getNestingDepth();
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            Field field = Field.withKey(key);
            JsonToken token = parser.nextToken();
            if (field == null) {
                fields.stranger = fields.stranger == null ? key : fields.stranger;
                parser.skipChildren();
            } else {
                fields.put(field, token == JsonToken.VALUE_NULL ? null : valueOrRefusal(field, parser, json, depth));
            }
        }
        return fields;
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
        String key = foreign == 0 ? stranger : Field.keysIn(foreign).get(0);
        if (key != null) {
            throw Refusal.invalid(
                    owner + " has no field " + Wording.quote(key) + "; " + Wording.suggest(key, Field.keysIn(allowed)));
        }
    }

    boolean has(Field field) {
        return values[field.slot()] != null;
    }

    <T> @Nullable T optional(Field field, Class<T> type) {
        Object value = values[field.slot()];
        if (value instanceof Refusal refusal) {
            throw refusal;
        }
        return type.cast(value);
    }

    <T> T required(Field field, Class<T> type) {
        T value = optional(field, type);
        if (value == null) {
            throw Refusal.invalid(field.key + " is missing; add it");
        }
        return value;
    }

    String text(Field field) {
        return required(field, String.class);
    }

    long whole(Field field) {
        return required(field, Long.class);
    }

    int small(Field field) {
        return Math.toIntExact(whole(field));
    }

    <E extends Enum<E>> E choice(Field field, List<E> choices) {
        String text = text(field);
        for (E choice : choices) {
            if (FactFields.spelling(choice).equals(text)) {
                return choice;
            }
        }
        throw Refusal.invalid(field.key + " cannot be " + Wording.quote(text) + "; "
                + Wording.suggest(
                        text, choices.stream().map(FactFields::spelling).toList()));
    }
}
