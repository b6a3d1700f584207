package org.pitledger.schemas.json;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Gzip members, end to end, and nothing else. The JDK drops whatever follows the last whole one without a word, be it
 * a member that was cut off in its header or plain lines that were added to the file.
 */
final class WholeGzip extends GZIPInputStream {
    private static final int CHUNK = 1 << 16;
    private static final int TRAILER_BYTES = 8;

    private final Counted zipped;
    private long takenAtLastFill;

    WholeGzip(InputStream in) throws IOException {
        this(new Counted(in));
    }

    private WholeGzip(Counted zipped) throws IOException {
        super(zipped, CHUNK);
        this.zipped = zipped;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        if (read < 0 && inf.getRemaining() + zipped.taken - takenAtLastFill > TRAILER_BYTES) {
            throw new ZipException("something follows the gzip data");
        }
        return read;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        takenAtLastFill = zipped.taken;
    }

    private static final class Counted extends FilterInputStream {
        private long taken;

        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            int read = in.read();
            taken += read < 0 ? 0 : 1;
            return read;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            taken += Math.max(read, 0);
            return read;
        }

        /** The JDK looks for a further member only if bytes are available, which in a pipe is chance. */
        @Override
        public int available() {
            return 1;
        }
    }
}
