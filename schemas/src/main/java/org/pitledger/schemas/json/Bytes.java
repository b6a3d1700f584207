package org.pitledger.schemas.json;

import java.nio.ByteBuffer;

/** Searches that pass over every byte of a file, and so take eight bytes at a step. */
final class Bytes {
    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Bytes() {}

    static boolean areAscii(byte[] bytes) {
        var eights = ByteBuffer.wrap(bytes);
        long all = 0;
        int at = 0;
        for (; at <= bytes.length - Long.BYTES; at += Long.BYTES) {
            all |= eights.getLong(at);
        }
        for (; at < bytes.length; at++) {
            all |= bytes[at];
        }
        return (all & HIGH_BITS) == 0;
    }

    /** Counts LF, CRLF and CR. */
    static int lineBreaks(byte[] bytes) {
        var eights = ByteBuffer.wrap(bytes);
        int count = 0;
        int at = 0;
        for (; at < bytes.length - Long.BYTES; at += Long.BYTES) {
            long eight = eights.getLong(at);
            long returns = marks(eight, '\r');
            count += Long.bitCount(marks(eight, '\n'));
            if (returns != 0) {
                count += Long.bitCount(returns & ~marks(eights.getLong(at + 1), '\n'));
            }
        }
        for (; at < bytes.length; at++) {
            boolean beforeAFeed = at + 1 < bytes.length && bytes[at + 1] == '\n';
            count += bytes[at] == '\n' || (bytes[at] == '\r' && !beforeAFeed) ? 1 : 0;
        }
        return count;
    }

    /** The high bit of each of the eight bytes that is this character. */
    private static long marks(long eight, char wanted) {
        long zeroWhereWanted = eight ^ (wanted * LOW_BITS);
        return ~(((zeroWhereWanted & ~HIGH_BITS) + ~HIGH_BITS) | zeroWhereWanted) & HIGH_BITS;
    }
}
