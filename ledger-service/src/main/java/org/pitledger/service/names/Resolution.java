package org.pitledger.service.names;

import java.util.List;
import java.util.stream.Collectors;
import org.pitledger.schemas.events.NameKind;

/** What became of a table or game that a person wrote. */
public sealed interface Resolution {

    record Resolved(String id) implements Resolution {}

    /** No answer would help. */
    record Refused(String why) implements Resolution {}

    /**
     * Nothing may be stored until {@link NameResolver#answer} has settled this.
     *
     * @param id what it would be stored as if it is new; an answer is kept under this
     * @param mayBeNew false where it is spelt like several listed names, so that it must be one of them
     * @param isLikelyTypo whether it is more likely a listed name than a new one
     */
    record Unsettled(NameKind kind, String id, List<ListedName> suggestions, boolean mayBeNew, boolean isLikelyTypo)
            implements Resolution {

        /** Names that are spelt alike can have one label, so only their ids tell them apart. */
        public String nameOf(ListedName suggestion) {
            return mayBeNew ? suggestion.label() : suggestion.id();
        }

        public String question() {
            String meant = suggestions.stream().map(this::nameOf).collect(Collectors.joining(" or "));
            if (!mayBeNew) {
                return "Did you mean " + meant + "?";
            }
            return suggestions.isEmpty()
                    ? "The ledger has no %1$s %2$s. Is this a new %1$s?".formatted(kind.id(), id)
                    : "Did you mean %s, or is this a new %s?".formatted(meant, kind.id());
        }
    }
}
