package org.pitledger.schemas.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a name on the list of tables and games stands for. */
public enum NameKind {
    TABLE,
    GAME;

    /** Also the field that holds such a name in an event. */
    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
