package org.pitledger.service.accounting.merges;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.stereotype.Component;

/** Finds a shift that was entered under both of two tables. Merging those would hide that it counts twice. */
@Component
class MergeClashes {

    private static final int MAX_TOLD = 5;

    private final Accounts accounts;

    MergeClashes(Accounts accounts) {
        this.accounts = accounts;
    }

    void requireNone(String table, String other) {
        accounts.awaitCurrent();
        List<ShiftAccount> shifts = accounts.readTotals(totals -> totals.shifts(Scope.ALL.from(), Scope.ALL.to()))
                .value();
        Set<String> both = namesAt(table, shifts);
        both.retainAll(namesAt(other, shifts));
        if (!both.isEmpty()) {
            throw RequestRefused.conflict(
                    "same-shift",
                    "%s and %s both have %s of the same day and name: %s%s. Have accounting void or rename one of each pair first."
                            .formatted(
                                    table,
                                    other,
                                    Figures.count(both.size(), "shift"),
                                    both.stream().sorted().limit(MAX_TOLD).collect(Collectors.joining(", ")),
                                    both.size() > MAX_TOLD ? " and more" : ""));
        }
    }

    private static Set<String> namesAt(String table, List<ShiftAccount> shifts) {
        return shifts.stream()
                .filter(shift -> shift.table().equals(table))
                .map(shift -> shift.day() + " " + shift.shift().toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
