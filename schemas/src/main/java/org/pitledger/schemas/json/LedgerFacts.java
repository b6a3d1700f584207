package org.pitledger.schemas.json;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.LedgerFact;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.UnknownFact;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;

/** The service's own facts. They are few and trusted, so their records are mapped by reflection, each by its name. */
final class LedgerFacts {
    private static final Map<String, Class<? extends LedgerFact>> BY_NAME =
            recordsOf(LedgerFact.class).collect(Collectors.toMap(Class::getSimpleName, type -> type));
    private static final Set<String> ENVELOPE =
            Set.of(Field.TYPE.key, Field.STREAM.key, Field.SEQ.key, Field.AT.key, Field.EXT.key);

    private LedgerFacts() {}

    static boolean includes(String type) {
        return BY_NAME.containsKey(type);
    }

    static Fact read(String type, byte[] event) {
        Class<? extends LedgerFact> known = BY_NAME.get(type);
        if (known == null) {
            return new UnknownFact(type);
        }
        try {
            return FactMapper.read(event, known);
        } catch (JacksonException e) {
            throw Refusal.invalid("the fields of this " + type + " cannot be read; fetch the entry again");
        }
    }

    static void writeFields(LedgerFact fact, JsonGenerator out) {
        for (var component : fact.getClass().getRecordComponents()) {
            String name = component.getName();
            if (ENVELOPE.contains(name)) {
                throw new IllegalArgumentException(fact.type() + "." + name + " has the name of an event's own field");
            }
            try {
                Object value = component.getAccessor().invoke(fact);
                if (value != null) {
                    out.writeName(name);
                    FactMapper.write(value, out);
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(fact.type() + " is not a public record", e);
            }
        }
    }

    private static Stream<Class<? extends LedgerFact>> recordsOf(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(LedgerFacts::recordsOf)
                : Stream.of(type.asSubclass(LedgerFact.class));
    }
}
