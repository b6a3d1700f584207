package org.pitledger.schemas.verdicts;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A round gets the first of these that holds. */
public enum Verdict {
    /** It has not ended. */
    INCOMPLETE,
    /** A known amount owed differs from the record. */
    MISPAID,
    /** It was voided, and no money moved. */
    VOID,
    /** An amount owed is unknown. */
    UNVERIFIABLE,
    /** It was paid rightly, but has a finding. */
    IRREGULAR,
    /** Nothing is wrong with it. */
    CORRECT;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean needsAttention() {
        return this != CORRECT && this != VOID;
    }
}
