package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;

/**
 * Whole lines of a file, read with one parser, since starting a parser costs about as much as reading an event. They
 * are tried in the normal form, then with their fields in any order, and last one by one, which explains a refusal.
 */
final class RunOfLines implements EventBlock {
    private static final byte[] ENTRY_START = "{\"index\"".getBytes(US_ASCII);
    private static final int SHORT_LINE = 100;

    private final byte[] json;
    private final long firstLine;
    private final boolean ascii;

    RunOfLines(byte[] json, long firstLine) {
        this.json = json;
        this.firstLine = firstLine;
        // Here, while the bytes are in this core's cache.
        this.ascii = Bytes.areAscii(json);
    }

    @Override
    public ReadEvents read() {
        ReadEvents events = together(true);
        if (events == null) {
            events = together(false);
        }
        return events == null ? oneByOne() : events;
    }

    private @Nullable ReadEvents together(boolean inStoredOrder) {
        boolean entries = Arrays.mismatch(json, ENTRY_START) == ENTRY_START.length;
        var events = new ReadEvents(json.length / SHORT_LINE);
        try (JsonParser parser = Syntax.parser(json)) {
            if (!ascii) {
                Syntax.requireUtf8(json);
            }
            int lastLine = 0;
            while (parser.nextToken() == JsonToken.START_OBJECT) {
                TokenStreamLocation start = parser.currentTokenLocation();
                long line = firstLine + start.getLineNr() - 1;
                if (entries) {
                    events.add(entry(parser, inStoredOrder), line);
                } else {
                    events.add(event(parser, inStoredOrder), line);
                }
                long length = parser.currentTokenLocation().getByteOffset() + 1 - start.getByteOffset();
                if (start.getLineNr() == lastLine || length > EventReader.SURELY_SHORT) {
                    return null;
                }
                lastLine = start.getLineNr();
            }
            return parser.currentToken() == null ? events : null;
        } catch (Refusal | JacksonException unusual) {
            return null;
        }
    }

    private LogLine entry(JsonParser parser, boolean inStoredOrder) {
        return inStoredOrder
                ? EntryReader.usual(new FieldsInStoredOrder(parser, json))
                : EntryReader.read(parser, json);
    }

    private Event event(JsonParser parser, boolean inStoredOrder) {
        return inStoredOrder
                ? EventReader.usual(new FieldsInStoredOrder(parser, json))
                : EventReader.sent(FieldsInAnyOrder.read(parser, json));
    }

    private ReadEvents oneByOne() {
        EventSource source = EventSource.ofRun(json, firstLine);
        List<EventText> texts = new ArrayList<>();
        try {
            for (EventText text = source.nextText(); text != null; text = source.nextText()) {
                texts.add(text);
            }
            return ReadEvents.of(texts, null);
        } catch (Refusal refusal) {
            return ReadEvents.of(texts, refusal);
        } catch (IOException e) {
            throw new UncheckedIOException("bytes in memory could not be read", e);
        }
    }
}
