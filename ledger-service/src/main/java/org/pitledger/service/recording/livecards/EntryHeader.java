package org.pitledger.service.recording.livecards;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.RoundFact.RoundEnding;

/**
 * What the first bytes of a leaf say of its event, at a fraction of the cost of reading it. It relies on the order of
 * fields in the stored form, and on a quote inside a JSON string being escaped.
 */
record EntryHeader(String stream, boolean endsRound) {
    private static final String BEFORE_TYPE = ",\"event\":{\"type\":\"";
    private static final String BEFORE_STREAM = "\",\"stream\":\"";

    private static final List<String> ENDING_TYPES = Stream.of(RoundEnding.class.getPermittedSubclasses())
            .map(Class::getSimpleName)
            .toList();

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
        return new EntryHeader(text.substring(stream, streamEnd), ENDING_TYPES.contains(text.substring(type, typeEnd)));
    }
}
