package org.pitledger.service.accounting.reports;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.Scope;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.InputChecks;

/** Reads the parameters that narrow a report. */
public final class ScopeParameters {

    private ScopeParameters() {}

    /** A missing or empty parameter does not narrow the report. */
    public static Scope of(
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @Nullable String table,
            @Nullable String game,
            @Nullable String dealer) {
        DayRange days = DayRange.of(from, to);
        return new Scope(
                days.from(),
                days.to(),
                InputChecks.id("table", table),
                InputChecks.id("game", game),
                InputChecks.id("dealer", dealer));
    }
}
