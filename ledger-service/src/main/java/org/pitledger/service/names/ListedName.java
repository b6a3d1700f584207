package org.pitledger.service.names;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.NameKind;

/**
 * A table or game on the list.
 *
 * @param label what pages call it
 * @param mergedInto null unless it is merged
 * @param hasRules whether it is a game whose rounds the ledger can judge
 */
public record ListedName(
        NameKind kind,
        String id,
        String label,
        Status status,
        @Nullable String mergedInto,
        boolean hasRules,
        Uses uses) {

    /** What stands under a name, as amended. */
    public record Uses(long shifts, long videoRounds, long tableRounds) {

        static final Uses NONE = new Uses(0, 0, 0);

        public long rounds() {
            return videoRounds + tableRounds;
        }
    }

    public enum Status {
        ACTIVE,
        RETIRED,
        MERGED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
