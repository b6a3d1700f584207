package org.pitledger.service.accounting.pages;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Link;

/**
 * One page of a long report.
 *
 * @param first how many rows come before these
 */
public record ReportSlice<T>(List<T> rows, int first, int total, Link address) {

    private static final int ROWS = 250;

    /** The page that the form asks for; the last, where it asks for one beyond. */
    static <T> ReportSlice<T> of(List<T> all, Form form, Link address) {
        int page = requireNonNullElse(form.number("page", 1, Integer.MAX_VALUE), 1);
        int first = Math.min(page - 1, Math.max(0, all.size() - 1) / ROWS) * ROWS;
        return new ReportSlice<>(all.subList(first, Math.min(all.size(), first + ROWS)), first, all.size(), address);
    }

    public @Nullable Link previous() {
        return first == 0 ? null : address.with("page", first / ROWS);
    }

    public @Nullable Link next() {
        return first + ROWS >= total ? null : address.with("page", first / ROWS + 2);
    }
}
