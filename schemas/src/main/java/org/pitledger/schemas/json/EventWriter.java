package org.pitledger.schemas.json;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LedgerFact;
import org.pitledger.schemas.events.RoundFact;
import org.pitledger.schemas.events.ShiftFact;
import tools.jackson.core.JsonGenerator;

/** Writes an event in its one normal form: fixed field order, no white space, no nulls, the sender's offset. */
public final class EventWriter {
    private EventWriter() {}

    /** One JSON object in UTF-8, with no line break in it or after it. */
    public static byte[] write(Event event) {
        return Syntax.write(out -> write(event, out));
    }

    static void write(Event event, JsonGenerator out) {
        out.writeStartObject();
        out.writeStringProperty(Field.TYPE.key, event.fact().type());
        out.writeStringProperty(Field.STREAM.key, event.stream());
        out.writeNumberProperty(Field.SEQ.key, event.seq());
        out.writeStringProperty(Field.AT.key, TimeWriter.of(event.at()));
        if (event.fact() instanceof RoundFact fact) {
            FactFields.list(fact, new JsonSink(out));
        } else if (event.fact() instanceof ShiftFact fact) {
            FactFields.list(fact, new JsonSink(out));
        } else if (event.fact() instanceof LedgerFact fact) {
            LedgerFacts.writeFields(fact, out);
        } else {
            throw new IllegalArgumentException(
                    "the fields of " + event.fact().type() + " are unknown here; pass its stored bytes on instead");
        }
        if (event.ext() != null) {
            out.writeName(Field.EXT.key);
            out.writeRawValue(event.ext());
        }
        out.writeEndObject();
    }

    private record JsonSink(JsonGenerator out) implements FactFields.Sink {
        @Override
        public void text(Field field, @Nullable String value) {
            if (value != null) {
                out.writeStringProperty(field.key, value);
            }
        }

        @Override
        public void whole(Field field, long value) {
            out.writeNumberProperty(field.key, value);
        }

        @Override
        public void flag(Field field, boolean value) {
            out.writeBooleanProperty(field.key, value);
        }

        @Override
        public void cards(List<Card> cards) {
            out.writeArrayPropertyStart(Field.CARDS.key);
            for (Card card : cards) {
                out.writeString(card.toString());
            }
            out.writeEndArray();
        }

        @Override
        public void paytables(Map<String, String> byWager) {
            object(Field.PAYTABLES, () -> new TreeMap<>(byWager).forEach(out::writeStringProperty));
        }

        @Override
        public void object(Field field, Runnable members) {
            out.writeObjectPropertyStart(field.key);
            members.run();
            out.writeEndObject();
        }
    }
}
