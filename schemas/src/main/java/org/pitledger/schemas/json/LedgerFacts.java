package org.pitledger.schemas.json;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.LedgerFact;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.UnknownFact;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;

/** The service's own facts. They are few, so their records are mapped by reflection, each by its name. */
final class LedgerFacts {
    private static final Map<String, Class<? extends LedgerFact>> BY_NAME =
            recordsOf(LedgerFact.class).collect(Collectors.toMap(Class::getSimpleName, type -> type));
    private static final Set<String> ENVELOPE =
            Set.of(Field.TYPE.key, Field.STREAM.key, Field.SEQ.key, Field.AT.key, Field.EXT.key);

    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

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
            LedgerFact fact = FactMapper.read(event, known);
            requireWhole(fact, type);
            return fact;
        } catch (JacksonException e) {
            throw Refusal.invalid("the fields of this " + type + " cannot be read; fetch the entry again");
        }
    }

    static void writeFields(LedgerFact fact, JsonGenerator out) {
        for (RecordComponent component : COMPONENTS.get(fact.getClass())) {
            String name = component.getName();
            if (ENVELOPE.contains(name)) {
                throw new IllegalArgumentException(fact.type() + "." + name + " has the name of an event's own field");
            }
            Object value = valueOf(component, fact);
            if (value != null) {
                out.writeName(name);
                FactMapper.write(value, out);
            }
        }
    }

    /** The mapper leaves a missing field null, and an export or an evidence file may come from anyone. */
    private static void requireWhole(Object value, String type) {
        if (value instanceof List<?> items) {
            items.forEach(item -> requireWhole(item, type));
        } else if (value instanceof Record && !(value instanceof Event)) {
            for (RecordComponent component : COMPONENTS.get(value.getClass())) {
                Object part = valueOf(component, value);
                if (part != null) {
                    requireWhole(part, type);
                } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    throw Refusal.invalid(
                            "this " + type + " has no " + component.getName() + "; fetch the entry again");
                }
            }
        }
    }

    private static @Nullable Object valueOf(RecordComponent component, Object owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(owner.getClass().getSimpleName() + " is not a public record", e);
        }
    }

    private static Stream<Class<? extends LedgerFact>> recordsOf(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(LedgerFacts::recordsOf)
                : Stream.of(type.asSubclass(LedgerFact.class));
    }
}
