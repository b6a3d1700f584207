package org.pitledger.service.corrections;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EventWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Writes an event into an answer in its canonical JSON form. */
final class EventJson extends ValueSerializer<Event> {
    @Override
    public void serialize(Event event, JsonGenerator out, SerializationContext context) {
        out.writeRawValue(new String(EventWriter.write(event), UTF_8));
    }
}
