package org.pitledger.schemas.json;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Counts LF, CRLF and CR. One thread does this for a whole file, so it looks at eight bytes at a time. */
final class LineBreaks {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F * EACH_BYTE;

    private LineBreaks() {}

    static int count(byte[] text) {
        int count = 0;
        int i = 0;
        for (; i + Long.BYTES < text.length; i += Long.BYTES) {
            long word = (long) WORDS.get(text, i);
            long following = (long) WORDS.get(text, i + 1);
            count += Long.bitCount(marks(word, '\n') | (marks(word, '\r') & ~marks(following, '\n')));
        }
        for (; i < text.length; i++) {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.length || text[i + 1] != '\n'))) {
                count++;
            }
        }
        return count;
    }

    /** The top bit of each byte of the word that is this character. */
    private static long marks(long word, char wanted) {
        long differences = word ^ (wanted * EACH_BYTE);
        return ~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
    }
}
