package org.pitledger.schemas.json;

import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.Refusal;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.SerializableString;

/**
 * Takes each field from the parser just as it is asked for, which is the fast path to read text in the normal form. It
 * refuses all other text, right or wrong, so its refusals are never shown: {@link FieldsInAnyOrder} reads that again.
 */
final class FieldsInStoredOrder extends Fields {
    private final JsonParser parser;
    private final byte[] json;
    /** Whether the parser has moved on to a name, or a closing brace, that is not yet taken. */
    private boolean ahead;

    /** The parser is at an opening brace. */
    FieldsInStoredOrder(JsonParser parser, byte[] json) {
        this.parser = parser;
        this.json = json;
    }

    static Refusal unusual() {
        return Refusal.invalid("this is not in the normal form");
    }

    @Override
    boolean has(Field field) {
        return isNext(field.spelled);
    }

    @Override
    <T> T required(Field field, Class<T> type) {
        return type.cast(Values.read(field, valueOf(field.spelled), json));
    }

    @Override
    String text(Field field) {
        return Values.text(field, valueOf(field.spelled));
    }

    @Override
    long whole(Field field) {
        return Values.whole(field.key, valueOf(field.spelled), field.min, field.max);
    }

    @Override
    List<Card> cards() {
        return List.of(Values.cards(valueOf(Field.CARDS.spelled)));
    }

    @Override
    Fields object(Field field) {
        return object(field.spelled);
    }

    @Override
    void end() {
        if ((ahead ? parser.currentToken() : parser.nextToken()) != JsonToken.END_OBJECT) {
            throw unusual();
        }
        ahead = false;
    }

    @Nullable
    FactType type() {
        return Values.word(Field.TYPE.key, valueOf(Field.TYPE.spelled)).type();
    }

    OffsetDateTime at() {
        return Values.time(Field.AT.key, valueOf(Field.AT.spelled));
    }

    /** Goes into an inner object, until its {@link #end}. */
    FieldsInStoredOrder object(SerializableString name) {
        if (valueOf(name).currentToken() != JsonToken.START_OBJECT) {
            throw unusual();
        }
        return this;
    }

    boolean isNext(SerializableString name) {
        if (ahead) {
            return parser.currentToken() == JsonToken.PROPERTY_NAME
                    && name.getValue().equals(parser.currentName());
        }
        ahead = true;
        return parser.nextName(name);
    }

    /** Moves the parser to the value of the next field, which must have this name. */
    JsonParser valueOf(SerializableString name) {
        if (!isNext(name)) {
            throw unusual();
        }
        ahead = false;
        parser.nextToken();
        return parser;
    }
}
