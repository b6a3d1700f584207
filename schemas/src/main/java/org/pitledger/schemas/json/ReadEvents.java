package org.pitledger.schemas.json;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.WithheldEntry;

/** What a block of a file held, up to its first fault. */
@Internal
public final class ReadEvents {
    private Object[] items;
    private long[] lines;
    private int count;
    private @Nullable Refusal refusal;

    ReadEvents(int expected) {
        items = new Object[expected];
        lines = new long[expected];
    }

    /** Reads the texts, after which the file had this fault, if any. */
    static ReadEvents of(List<EventText> texts, @Nullable Refusal after) {
        var events = new ReadEvents(texts.size());
        events.refusal = after;
        try {
            texts.forEach(text -> text.readInto(events));
        } catch (Refusal earlier) {
            events.refusal = earlier;
        }
        return events;
    }

    /**
     * Gives the sink each event in order.
     *
     * @throws Refusal with its line, where the sink refuses one or the text is at fault
     */
    public void passTo(EventSink sink) {
        for (int i = 0; i < count; i++) {
            try {
                if (items[i] instanceof Event event) {
                    sink.take(event, lines[i]);
                } else if (items[i] instanceof Entry entry) {
                    sink.take(entry, lines[i]);
                } else {
                    sink.take((WithheldEntry) items[i], lines[i]);
                }
            } catch (Refusal refused) {
                throw refused.atLine(lines[i]);
            }
        }
        if (refusal != null) {
            throw refusal;
        }
    }

    void add(Event event, long line) {
        append(event, line);
    }

    void add(LogLine logLine, long line) {
        append(logLine, line);
    }

    private void append(Object item, long line) {
        if (count == items.length) {
            items = Arrays.copyOf(items, 2 * count + 1);
            lines = Arrays.copyOf(lines, items.length);
        }
        items[count] = item;
        lines[count++] = line;
    }
}
