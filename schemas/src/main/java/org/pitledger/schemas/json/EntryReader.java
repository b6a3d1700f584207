package org.pitledger.schemas.json;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.WithheldEntry;
import tools.jackson.core.JsonParser;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;

/** Reads log entries, ignoring the fields and event types that a later release adds. */
public final class EntryReader {
    private static final SerializableString INDEX = new SerializedString("index");
    private static final SerializableString RECORDED_AT = new SerializedString("recordedAt");
    private static final SerializableString RECORDED_BY = new SerializedString("recordedBy");
    private static final SerializableString EVENT = new SerializedString("event");
    private static final SerializableString SALT = new SerializedString("salt");

    private final Map<String, String> texts = new HashMap<>();
    private @Nullable Long index;
    private @Nullable Long seq;
    private @Nullable Event event;

    private EntryReader() {}

    /**
     * Reads an entry's stored bytes.
     *
     * @throws Refusal if they are no entry
     */
    public static Entry read(byte[] json) {
        if (readLine(json) instanceof Entry entry) {
            return entry;
        }
        throw missing("event");
    }

    /**
     * Reads a line of the served log, where an entry with live cards is given only by its hash.
     *
     * @throws Refusal if it is neither
     */
    public static LogLine readLine(byte[] json) {
        Entry entry = Syntax.readIfUsual(json, parser -> usual(new FieldsInStoredOrder(parser, json)));
        return entry != null ? entry : Syntax.readObject(json, "a log entry", parser -> read(parser, json));
    }

    /** The fast path: reads a sender's entry in its stored form, up to its closing brace, and refuses all else. */
    static Entry usual(FieldsInStoredOrder fields) {
        var entry = new Entry(
                Values.whole(INDEX.getValue(), fields.valueOf(INDEX), 0, Long.MAX_VALUE),
                Values.time(RECORDED_AT.getValue(), fields.valueOf(RECORDED_AT)).toInstant(),
                Values.word(RECORDED_BY.getValue(), fields.valueOf(RECORDED_BY)).text,
                EventReader.usual(fields.object(EVENT)),
                fields.isNext(SALT) ? Values.string(SALT.getValue(), fields.valueOf(SALT)) : null);
        fields.end();
        return entry;
    }

    /** Reads from an opening brace to its closing one. */
    static LogLine read(JsonParser parser, byte[] json) {
        return new EntryReader().line(parser, json);
    }

    private LogLine line(JsonParser parser, byte[] json) {
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            parser.nextToken();
            if (take(key, parser, json) != null) {
                throw Refusal.invalid("the log entry has " + key + " twice; fetch it again");
            }
        }
        if (event == null && texts.containsKey("leafHash")) {
            return new WithheldEntry(
                    required("index", index),
                    text("stream"),
                    required("seq", seq).intValue(),
                    text("leafHash"));
        }
        Event recorded = required("event", event);
        char[] written = text("recordedAt").toCharArray();
        OffsetDateTime recordedAt = required("readable recordedAt", Timestamps.time(written, 0, written.length));
        return new Entry(
                required("index", index), recordedAt.toInstant(), text("recordedBy"), recorded, texts.get("salt"));
    }

    /** Takes a field's value, and gives the one that it had before. */
    private @Nullable Object take(String key, JsonParser parser, byte[] json) {
        Object before = null;
        switch (key) {
            case "index" -> {
                before = index;
                index = Values.whole(key, parser, 0, Long.MAX_VALUE);
            }
            case "seq" -> {
                before = seq;
                seq = Values.whole(key, parser, 0, Integer.MAX_VALUE);
            }
            case "event" -> {
                before = event;
                event = EventReader.stored(parser, json);
            }
            case "recordedAt", "recordedBy", "salt", "stream", "leafHash" ->
                before = texts.put(key, Values.string(key, parser));
            default -> parser.skipChildren();
        }
        return before;
    }

    private String text(String key) {
        return required(key, texts.get(key));
    }

    private static <T> T required(String key, @Nullable T value) {
        if (value == null) {
            throw missing(key);
        }
        return value;
    }

    private static Refusal missing(String key) {
        return Refusal.invalid("this is not a log entry: it has no " + key + "; take entries from /log/entries");
    }
}
