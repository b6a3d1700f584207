package org.pitledger.service.surveillance.desk;

import java.time.LocalDate;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.requests.DayRange;

/** Reads a filter's two gaming days. */
final class DayFilter {
    private DayFilter() {}

    /** An end that is blank or wrong is open. */
    static DayRange of(Form form) {
        LocalDate from = form.day("from");
        LocalDate to = form.day("to");
        if (from != null && to != null && from.isAfter(to)) {
            form.reject("to", "This is before the first day.");
            return DayRange.of(from, null);
        }
        return DayRange.of(from, to);
    }
}
