package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LogLine;

/** Checks the fast reading of the normal form against the reader that takes fields in any order. */
class StoredOrderTest {
    private static final String ENTRY =
            "{\"index\":7,\"recordedAt\":\"2026-03-08T05:14:06.5Z\",\"recordedBy\":\"owner\",\"event\":%s,\"salt\":\"x\"}";
    private static final List<String> VALUES =
            List.of("null", "0", "10", "-1", "1.0", "true", "\"\"", "\"_x\"", "\"bet\"", "\"seat\"", "[\"??\"]", "{}");

    @Test
    void everyStoredEventOfASenderIsReadTheFastWay() throws IOException {
        for (String event : sentEvents()) {
            assertThat(usualEvent(event)).as(event).isEqualTo(anyEvent(event));
            assertThat(usualEntry(ENTRY.formatted(event))).as(event).isEqualTo(anyEntry(ENTRY.formatted(event)));
        }
    }

    @Property(seed = "20260307", tries = 200)
    void whateverIsReadTheFastWayIsReadAlikeTheOtherWay(@ForAll Random random) throws IOException {
        for (String sent : sentEvents()) {
            String event = changed(sent, random);
            Event fast = usualEvent(event);
            if (fast != null) {
                assertThat(fast).as(event).isEqualTo(anyEvent(event));
            }
            String entry = changed(ENTRY.formatted(sent), random);
            Entry fastEntry = usualEntry(entry);
            if (fastEntry != null) {
                assertThat(fastEntry).as(entry).isEqualTo(anyEntry(entry));
            }
        }
    }

    /** Drops, repeats or moves a field, or gives it another value. */
    private static String changed(String json, Random random) {
        List<String> fields =
                new ArrayList<>(List.of(json.substring(1, json.length() - 1).split(",", -1)));
        int one = random.nextInt(fields.size());
        int other = random.nextInt(fields.size());
        String field = fields.get(one);
        switch (random.nextInt(4)) {
            case 0 -> fields.remove(one);
            case 1 -> fields.add(other, field);
            case 2 -> Collections.swap(fields, one, other);
            default ->
                fields.set(one, field.substring(0, field.indexOf(':') + 1) + VALUES.get(random.nextInt(VALUES.size())));
        }
        return "{" + String.join(",", fields) + "}";
    }

    private static List<String> sentEvents() throws IOException {
        return NormalFormTest.storedEvents().stream()
                .filter(event -> !event.contains("\"stream\":\"_"))
                .toList();
    }

    private static Event usualEvent(String text) {
        byte[] json = text.getBytes(UTF_8);
        return Syntax.readIfUsual(json, parser -> EventReader.usual(new FieldsInStoredOrder(parser, json)));
    }

    private static Event anyEvent(String text) {
        byte[] json = text.getBytes(UTF_8);
        return Syntax.readObject(json, "an event", parser -> EventReader.sent(FieldsInAnyOrder.read(parser, json)));
    }

    private static Entry usualEntry(String text) {
        byte[] json = text.getBytes(UTF_8);
        return Syntax.readIfUsual(json, parser -> EntryReader.usual(new FieldsInStoredOrder(parser, json)));
    }

    private static LogLine anyEntry(String text) {
        byte[] json = text.getBytes(UTF_8);
        return Syntax.readObject(json, "a log entry", parser -> EntryReader.read(parser, json));
    }
}
