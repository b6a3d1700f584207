package org.pitledger.schemas.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A round's entries, with the proofs that they are in the log of a signed checkpoint.
 *
 * @param open for a round that has not ended, the checkpoint signed again with {@link #openLine} as its extension;
 *     nothing else tells such a round from one whose end was cut out of the file
 */
public record Evidence(
        String checkpoint,
        List<ProvenEntry> entries,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String open) {
    public Evidence {
        entries = List.copyOf(entries);
    }

    /** Says that the round has just this many events, and no end. */
    public static String openLine(String round, long events) {
        return "open-round " + round + " " + events;
    }

    /** An entry's exact text, or the stand-in for one with live cards, and its inclusion proof in Base64. */
    public record ProvenEntry(String entry, List<String> proof) {
        public ProvenEntry {
            proof = List.copyOf(proof);
        }
    }
}
