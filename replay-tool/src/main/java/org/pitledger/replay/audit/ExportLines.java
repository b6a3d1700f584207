package org.pitledger.replay.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.SavedText;

/** An export's lines, without what saving may have put around them: a byte-order mark, white space, empty lines. */
final class ExportLines implements AutoCloseable {
    private static final int MAX_LINE_LENGTH = 16 << 20;
    private static final int PAGE_BYTES = 4 << 20;
    private static final byte[] MARK = "\uFEFF".getBytes(UTF_8);

    private final String name;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private int at;
    private int end;

    ExportLines(EventFile file) {
        this.name = file.name();
        try {
            this.in = SavedText.ofFile(file.open());
        } catch (Refusal refusal) {
            throw Failure.at(name, refusal);
        } catch (IOException e) {
            throw Failure.reading(name, e);
        }
    }

    /** Up to so many lines; fewer where they are long, and none only at the end. */
    List<byte[]> next(int count) {
        List<byte[]> lines = new ArrayList<>(count);
        long bytes = 0;
        while (lines.size() < count && bytes < PAGE_BYTES) {
            byte[] next = next();
            if (next == null) {
                break;
            }
            lines.add(next);
            bytes += next.length;
        }
        return lines;
    }

    byte @Nullable [] next() {
        try {
            while (readLine()) {
                byte[] trimmed = trimmed(line.toByteArray());
                if (trimmed.length > 0) {
                    return trimmed;
                }
            }
            return null;
        } catch (IOException e) {
            throw Failure.reading(name, e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw Failure.reading(name, e);
        }
    }

    private boolean readLine() throws IOException {
        line.reset();
        while (line.size() <= MAX_LINE_LENGTH) {
            if (at == end) {
                at = 0;
                end = in.readNBytes(buffer, 0, buffer.length);
                if (end == 0) {
                    return line.size() > 0;
                }
            }
            int from = at;
            while (at < end && buffer[at] != '\n') {
                at++;
            }
            line.write(buffer, from, at - from);
            if (at < end) {
                at++;
                return true;
            }
        }
        throw Failure.of(name + ": a line is over the limit of 16 MiB; an export has one entry a line");
    }

    private static byte[] trimmed(byte[] bytes) {
        boolean marked = bytes.length >= MARK.length && Arrays.equals(bytes, 0, MARK.length, MARK, 0, MARK.length);
        int from = marked ? MARK.length : 0;
        int to = bytes.length;
        while (from < to && isSpace(bytes[from])) {
            from++;
        }
        while (from < to && isSpace(bytes[to - 1])) {
            to--;
        }
        return to - from == bytes.length ? bytes : Arrays.copyOfRange(bytes, from, to);
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || b == '\t' || b == '\r';
    }
}
