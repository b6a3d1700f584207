package org.pitledger.service.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.NameFact;
import org.pitledger.schemas.events.NameFact.NameMerged;
import org.pitledger.schemas.events.NameFact.NameRetired;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.names.ListedName.Status;

/** What admins have decided about each name. The last decision stands. */
final class NameDecisions {

    private final Map<NameKind, Map<String, NameFact>> last = new HashMap<>();

    void add(NameFact fact) {
        of(fact.kind()).put(fact.id(), fact);
    }

    Status statusOf(NameKind kind, String id) {
        NameFact fact = of(kind).get(id);
        if (fact instanceof NameMerged) {
            return Status.MERGED;
        }
        return fact instanceof NameRetired ? Status.RETIRED : Status.ACTIVE;
    }

    @Nullable
    String mergedInto(NameKind kind, String id) {
        return of(kind).get(id) instanceof NameMerged merged ? merged.into() : null;
    }

    /** These stay on the list even with nothing under them, so that the decision can be taken back. */
    Set<String> ids(NameKind kind) {
        Set<String> ids = new HashSet<>(of(kind).keySet());
        for (NameFact fact : of(kind).values()) {
            if (fact instanceof NameMerged merged) {
                ids.add(merged.into());
            }
        }
        return ids;
    }

    private Map<String, NameFact> of(NameKind kind) {
        return last.computeIfAbsent(kind, any -> new HashMap<>());
    }
}
