package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Refusal;

/** Turns bytes as they were saved or sent into UTF-8, going by what their first bytes say. */
@Internal
public final class SavedText {
    private static final int HEAD = 4;
    private static final String GZIP = "\u001f\u008b";
    private static final Map<String, String> OTHER_KINDS = Map.of(
            "PK\u0003\u0004", "a zip file or an XLSX workbook",
            "\u00d0\u00cf\u0011\u00e0", "an old Office file, such as an XLS workbook",
            "%PDF", "a PDF",
            "\u0089PNG", "a picture",
            "\u00ff\u00fe\0\0", "UTF-32 text",
            "\0\0\u00fe\u00ff", "UTF-32 text");

    private SavedText() {}

    /** Unpacks gzip too, and throws a {@link Refusal} at a file that is no text. */
    public static InputStream ofFile(InputStream in) throws IOException {
        var bytes = new PushbackInputStream(in, HEAD);
        return head(bytes).startsWith(GZIP) ? decoded(new Unzipped(bytes)) : decoded(bytes);
    }

    static InputStream ofRequest(InputStream in) throws IOException {
        return decoded(new RequestBody(in));
    }

    private static InputStream decoded(InputStream in) throws IOException {
        var bytes = new PushbackInputStream(in, HEAD);
        String head = head(bytes);
        String kind = head.startsWith(GZIP) ? "compressed with gzip" : OTHER_KINDS.get(head);
        if (kind != null) {
            throw Refusal.invalid("this is " + kind + ", not JSON; give events as JSON Lines in UTF-8");
        }
        // JSON starts with an ASCII character, so a zero byte gives UTF-16 away even where it has no BOM.
        if (head.startsWith("\u00fe\u00ff") || head.indexOf(0) == 0) {
            return new Transcoded(bytes, UTF_16BE);
        }
        if (head.startsWith("\u00ff\u00fe") || head.indexOf(0) == 1) {
            return new Transcoded(bytes, UTF_16LE);
        }
        return bytes;
    }

    private static String head(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        return new String(head, ISO_8859_1);
    }

    /** A stream that is written for reading in blocks. */
    private abstract static class Blocks extends InputStream {
        @Override
        public abstract int read(byte[] into, int offset, int length) throws IOException;

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }
    }

    private static final class RequestBody extends Blocks {
        private final InputStream in;
        private long total;

        RequestBody(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            total += Math.max(read, 0);
            if (total > EventLimits.REQUEST_BYTES) {
                throw new Refusal(Refusal.Code.TOO_LARGE, "the request is over the limit of 8 MiB; send it in parts");
            }
            return read;
        }
    }

    private static final class Unzipped extends Blocks {
        private final InputStream zipped;
        private @Nullable InputStream plain;

        Unzipped(InputStream zipped) {
            this.zipped = zipped;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                if (plain == null) {
                    plain = new WholeGzip(zipped);
                }
                return plain.read(into, offset, length);
            } catch (EOFException e) {
                throw new ZipException("the gzip data is cut off");
            }
        }
    }

    private static final class Transcoded extends Blocks {
        private final Reader text;
        private final char[] chars = new char[1024];
        private InputStream ready = InputStream.nullInputStream();

        Transcoded(InputStream in, Charset charset) {
            text = new InputStreamReader(in, charset.newDecoder());
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (ready.available() == 0) {
                int count = text.read(chars, 0, chars.length - 1);
                if (count < 0) {
                    return -1;
                }
                if (Character.isHighSurrogate(chars[count - 1])) {
                    chars[count++] = (char) text.read();
                }
                ready = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
            }
            return ready.read(into, offset, length);
        }
    }
}
