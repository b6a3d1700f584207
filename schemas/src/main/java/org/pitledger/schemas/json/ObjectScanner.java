package org.pitledger.schemas.json;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts UTF-8 text into JSON objects without parsing them, and counts lines ended by LF, CRLF or CR. */
final class ObjectScanner {
    static final int END = -1;

    /** Small enough that a run of lines and its events stay in a core's cache. */
    private static final int RUN_BYTES = 128 * 1024;

    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final InputStream in;

    /** The longest object, and enough beyond it to see that it has ended. */
    private final int window;

    private final byte[] buffer;
    private int position;
    private int limit;
    private boolean drained;
    private @Nullable IOException failure;
    private long line;
    private boolean afterReturn;
    private boolean lastFitOneLine;

    ObjectScanner(InputStream in, int longestObject, long firstLine) {
        this.in = in;
        this.window = longestObject + 2;
        this.buffer = new byte[4 * window];
        this.line = firstLine;
    }

    long line() {
        return line;
    }

    /** The next byte that is not white space, or {@link #END}. Files joined end to end have byte order marks. */
    int peek() throws IOException {
        while (true) {
            fill();
            if (position == limit) {
                reportFailure();
                return END;
            }
            byte b = buffer[position];
            if (b == ' ' || b == '\n' || b == '\r' || b == '\t') {
                skip();
            } else if (b == BYTE_ORDER_MARK[0] && startsWithMark()) {
                position += BYTE_ORDER_MARK.length;
            } else {
                return b & 0xFF;
            }
        }
    }

    void skip() {
        byte b = buffer[position++];
        if (b == '\r' || (b == '\n' && !afterReturn)) {
            line++;
        }
        afterReturn = b == '\r';
    }

    /** Takes the object whose opening brace was just peeked at. */
    byte[] takeObject(boolean mayOwnItsLine) throws IOException {
        int start = position;
        int stop = Math.min(limit, start + window);
        if (mayOwnItsLine && lastFitOneLine) {
            // In JSON Lines, finding the line's end is several times as fast as matching braces.
            int end = endOfLine(stop);
            if (end < stop && buffer[end - 1] == '}') {
                position = end;
                afterReturn = false;
                return Arrays.copyOfRange(buffer, start, end);
            }
        }
        int end = endOfObject(stop);
        if (end == END) {
            return unfinished(stop);
        }
        long first = line;
        while (position < end) {
            skip();
        }
        lastFitOneLine = line == first;
        return Arrays.copyOfRange(buffer, start, end);
    }

    /**
     * Takes whole objects from the opening brace that was just peeked at, or gives null if it sees no place to cut. It
     * cuts where one line ends with a closing brace and the next starts with an opening one, which JSON has only between
     * objects.
     */
    byte @Nullable [] takeRun() {
        for (int next = Math.min(limit - 1, position + RUN_BYTES); next > position + 2; next--) {
            if (buffer[next] == '{' && buffer[next - 1] == '\n' && endsAnObject(next - 1)) {
                byte[] run = Arrays.copyOfRange(buffer, position, next);
                line += Bytes.lineBreaks(run);
                position = next;
                afterReturn = false;
                lastFitOneLine = true;
                return run;
            }
        }
        return null;
    }

    private boolean endsAnObject(int lineBreak) {
        int last = lineBreak;
        while (buffer[last] == '\n' || buffer[last] == '\r' || buffer[last] == ' ') {
            last--;
        }
        return buffer[last] == '}';
    }

    private int endOfLine(int stop) {
        int i = position;
        while (i < stop && buffer[i] != '\n' && buffer[i] != '\r') {
            i++;
        }
        return i;
    }

    private int endOfObject(int stop) {
        int depth = 0;
        boolean quoted = false;
        boolean escaped = false;
        for (int i = position; i < stop; i++) {
            byte b = buffer[i];
            if (quoted) {
                quoted = escaped || b != '"';
                escaped = !escaped && b == '\\';
            } else if (b == '"') {
                quoted = true;
            } else if (b == '{') {
                depth++;
            } else if (b == '}' && --depth == 0) {
                return i + 1;
            }
        }
        return END;
    }

    /** An object with no end in sight is malformed, too long, or cut off; the reader reports the last case. */
    private byte[] unfinished(int stop) throws IOException {
        byte[] start = Arrays.copyOfRange(buffer, position, stop);
        if (start.length > EventLimits.EVENT_BYTES) {
            Syntax.requireWellBegun(start);
            throw EventReader.tooLarge();
        }
        reportFailure();
        int length = start.length;
        while (start[length - 1] == '\n' || start[length - 1] == '\r') {
            length--;
        }
        position = stop;
        return Arrays.copyOf(start, length);
    }

    private boolean startsWithMark() {
        int end = Math.min(limit, position + BYTE_ORDER_MARK.length);
        return Arrays.equals(buffer, position, end, BYTE_ORDER_MARK, 0, BYTE_ORDER_MARK.length);
    }

    private void fill() {
        if (drained || limit - position >= window) {
            return;
        }
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        try {
            while (!drained && limit < 2 * window) {
                int read = in.read(buffer, limit, buffer.length - limit);
                drained = read < 0;
                limit += Math.max(read, 0);
            }
        } catch (IOException e) {
            // Held back until the text before it is used up, so that it is reported at its own line.
            failure = e;
            drained = true;
        }
    }

    private void reportFailure() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }
}
