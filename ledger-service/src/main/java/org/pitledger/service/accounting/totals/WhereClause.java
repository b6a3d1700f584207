package org.pitledger.service.accounting.totals;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A WHERE clause that has only the conditions asked for, so that the planner can choose an index by them. */
final class WhereClause {

    private final List<String> clauses = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    WhereClause(String clause, Object... given) {
        clauses.add(clause);
        values.addAll(List.of(given));
    }

    /** Left out where the value is null. */
    WhereClause and(String clause, @Nullable Object value) {
        if (value != null) {
            clauses.add(clause);
            values.add(value);
        }
        return this;
    }

    String sql() {
        return String.join(" AND ", clauses);
    }

    Object[] values() {
        return values.toArray();
    }
}
