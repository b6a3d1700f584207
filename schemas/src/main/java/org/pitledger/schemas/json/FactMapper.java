package org.pitledger.schemas.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalTime;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LedgerFact;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Jackson's databind for the values in the service's own facts. It is slow to load, so nothing else touches it. */
final class FactMapper {
    private static final String SOURCE = "source";

    private static final JsonMapper MAPPER = JsonMapper.builder(Syntax.factory())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .disable(MapperFeature.INFER_PROPERTY_MUTATORS)
            .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .withConfigOverride(LocalTime.class, time -> time.setFormat(JsonFormat.Value.forPattern("HH:mm")))
            .addModule(new SimpleModule()
                    .addSerializer(Event.class, new InnerEventWriter())
                    .addDeserializer(Event.class, new InnerEventReader()))
            .build();

    private FactMapper() {}

    static LedgerFact read(byte[] event, Class<? extends LedgerFact> type) {
        return MAPPER.readerFor(type).withAttribute(SOURCE, event).readValue(event);
    }

    static void write(Object value, JsonGenerator out) {
        MAPPER.writeValue(out, value);
    }

    private static final class InnerEventWriter extends ValueSerializer<Event> {
        @Override
        public void serialize(Event event, JsonGenerator out, SerializationContext context) {
            EventWriter.write(event, out);
        }
    }

    private static final class InnerEventReader extends ValueDeserializer<Event> {
        @Override
        public Event deserialize(JsonParser parser, DeserializationContext context) {
            return EventReader.stored(parser, (byte[]) context.getAttribute(SOURCE));
        }
    }
}
