package org.pitledger.schemas.json;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;

/**
 * The events of a file or a request, one at a time and in bounded memory: JSON Lines, objects spread over several
 * lines, or one array. The caller closes the stream.
 */
public final class EventSource {
    /** An entry of the service's own may hold many events. */
    private static final int ENTRY_BYTES = 1 << 20;

    private static final int BLOCK_TEXTS = 500;

    private final InputStream in;
    private final boolean request;
    private @Nullable ObjectScanner scanner;
    private Position position = Position.START;
    private long count;
    private long line;
    private boolean refused;

    private EventSource(InputStream in, boolean request) {
        this.in = in;
        this.request = request;
    }

    /** A file of any length, as people save it: UTF-8 or UTF-16, any line ending, perhaps in gzip. */
    public static EventSource open(InputStream in) {
        return new EventSource(in, false);
    }

    /** A request's body, which may not be compressed and is held to the limits on a request. */
    public static EventSource ofRequest(InputStream in) {
        return new EventSource(in, true);
    }

    /** A run of lines that was cut from a file, to be read one object at a time. */
    static EventSource ofRun(byte[] run, long firstLine) {
        var source = open(new ByteArrayInputStream(run));
        source.scanner = new ObjectScanner(source.in, run.length, firstLine);
        source.position = Position.BETWEEN_LINES;
        return source;
    }

    /**
     * The next event, or null at the end.
     *
     * @throws Refusal with its line; nothing more can be read after it
     */
    public @Nullable Event next() throws IOException {
        EventText text = nextText();
        return text == null ? null : text.read();
    }

    /**
     * The next block of a file, or null at its end. Reading it, which is most of the work, is left to the caller and to
     * any thread. Unlike {@link #next()}, it also takes the entries of a log's export.
     */
    @Internal
    public @Nullable EventBlock nextBlock() throws IOException {
        if (refused) {
            return null;
        }
        List<EventText> texts = new ArrayList<>();
        try {
            EventBlock run = scanning(this::scanRun);
            if (run != null) {
                return run;
            }
            for (EventText text = nextText(); text != null; text = nextText()) {
                texts.add(text);
                if (texts.size() == BLOCK_TEXTS || text.length() > EventLimits.EVENT_BYTES) {
                    break;
                }
            }
        } catch (Refusal refusal) {
            refused = true;
            return () -> ReadEvents.of(texts, refusal);
        }
        return texts.isEmpty() ? null : () -> ReadEvents.of(texts, null);
    }

    @Nullable
    EventText nextText() throws IOException {
        return scanning(this::scan);
    }

    private <T> @Nullable T scanning(Scan<T> scan) throws IOException {
        try {
            if (scanner == null) {
                scanner = request
                        ? new ObjectScanner(SavedText.ofRequest(in), EventLimits.EVENT_BYTES, 1)
                        : new ObjectScanner(SavedText.ofFile(in), ENTRY_BYTES, 1);
            }
            return scan.from(scanner);
        } catch (Refusal refusal) {
            throw refusal.atLine(currentLine());
        } catch (CharacterCodingException e) {
            throw Refusal.invalid("the UTF-16 text is cut off or damaged; save it again as UTF-8")
                    .atLine(currentLine());
        } catch (ZipException e) {
            throw Refusal.invalid(
                            "the gzip data is cut off, damaged or followed by something else; copy the file again")
                    .atLine(currentLine());
        }
    }

    /** The line, counted from 1, on which the last event started. */
    public long line() {
        return line;
    }

    private long currentLine() {
        return scanner == null ? 1 : scanner.line();
    }

    private @Nullable EventBlock scanRun(ObjectScanner text) throws IOException {
        if ((position != Position.START && position != Position.BETWEEN_LINES) || text.peek() != '{') {
            return null;
        }
        long firstLine = text.line();
        byte[] run = text.takeRun();
        if (run == null) {
            return null;
        }
        position = Position.BETWEEN_LINES;
        return new RunOfLines(run, firstLine);
    }

    private @Nullable EventText scan(ObjectScanner text) throws IOException {
        int next = text.peek();
        while (next != '{' || !position.takesAnEvent()) {
            if (next == ObjectScanner.END && !position.isInArray()) {
                return null;
            }
            position = after(next);
            text.skip();
            next = text.peek();
        }
        if (++count > EventLimits.REQUEST_EVENTS && request) {
            throw new Refusal(
                    Refusal.Code.TOO_LARGE, "the request is over the limit of 10,000 events; send them in parts");
        }
        line = text.line();
        position = position.isInArray() ? Position.AFTER_ITEM : Position.BETWEEN_LINES;
        return new EventText(text.takeObject(position == Position.BETWEEN_LINES), line);
    }

    private Position after(int mark) {
        if (mark == '[' && position == Position.START) {
            return Position.ARRAY_START;
        }
        if (mark == ',' && position == Position.AFTER_ITEM) {
            return Position.AFTER_COMMA;
        }
        if (mark == ']' && (position == Position.AFTER_ITEM || position == Position.ARRAY_START)) {
            return Position.AFTER_ARRAY;
        }
        if (mark == ObjectScanner.END) {
            throw Refusal.invalid("the array is cut off before its closing ]; send or copy it again, whole");
        }
        throw Refusal.invalid(
                switch (position) {
                    case START ->
                        "this is not JSON, perhaps CSV or plain text; give one JSON object a line, as in {\"type\":...}";
                    case BETWEEN_LINES -> "this is not JSON Lines; each line holds one object in { }, and nothing else";
                    case ARRAY_START, AFTER_COMMA ->
                        "an event is missing here; each item of the array is an object in { }";
                    case AFTER_ITEM -> "the array is not JSON here; put a comma between events, and ] after the last";
                    case AFTER_ARRAY -> "more follows the array's closing ]; give one array, or one object a line";
                });
    }

    private interface Scan<T> {
        @Nullable
        T from(ObjectScanner text) throws IOException;
    }

    private enum Position {
        START,
        BETWEEN_LINES,
        ARRAY_START,
        AFTER_ITEM,
        AFTER_COMMA,
        AFTER_ARRAY;

        boolean isInArray() {
            return this == ARRAY_START || this == AFTER_ITEM || this == AFTER_COMMA;
        }

        boolean takesAnEvent() {
            return this != AFTER_ITEM && this != AFTER_ARRAY;
        }
    }
}
