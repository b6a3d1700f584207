package org.pitledger.service.recording.livecards;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/**
 * What the first bytes of a leaf say of its event, at a fraction of the cost of reading it. It relies on the order of
 * fields in the stored form, and on a quote inside a JSON string being escaped.
 */
record EntryHeader(String stream, boolean endsRound) {
    private static final String BEFORE_TYPE = ",\"event\":{\"type\":\"";
    private static final String BEFORE_STREAM = "\",\"stream\":\"";

    /** Null where the leaf is not in that form. */
    static @Nullable EntryHeader at(byte[] leaf) {
        String text = new String(leaf, ISO_8859_1);
        int event = text.indexOf(BEFORE_TYPE);
        int type = event + BEFORE_TYPE.length();
        int typeEnd = text.indexOf('"', type);
        int stream = typeEnd + BEFORE_STREAM.length();
        int streamEnd = text.indexOf('"', stream);
        if (event < 0 || !text.startsWith(BEFORE_STREAM, typeEnd) || streamEnd < 0) {
            return null;
        }
        return new EntryHeader(
                text.substring(stream, streamEnd),
                text.startsWith("RoundClosed\"", type) || text.startsWith("RoundVoided\"", type));
    }
}
