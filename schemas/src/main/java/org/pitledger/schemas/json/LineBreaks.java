package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Counts LF, CRLF and CR. One thread does this for a whole file, so it uses the JDK's vectorised search of strings. */
final class LineBreaks {
    private LineBreaks() {}

    static int count(byte[] bytes) {
        var text = new String(bytes, ISO_8859_1);
        int count = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
            count += text.startsWith("\n", at + 1) ? 0 : 1;
        }
        return count;
    }
}
