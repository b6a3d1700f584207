package org.pitledger.service.platform.pages;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a long list.
 *
 * @param first how many rows come before these
 * @param size how many rows a full page has
 */
public record RowPage<T>(List<T> rows, int first, int size, int total, Link address) {
    private static final int REPORT_ROWS = 250;

    /** The page of a report that the form asks for; the last, where it asks for one beyond. */
    public static <T> RowPage<T> of(List<T> all, Form form, Link address) {
        return of(all, REPORT_ROWS, form, address);
    }

    /** The same for pages of any size. It reads no other row of the list. */
    public static <T> RowPage<T> of(List<T> all, int size, Form form, Link address) {
        int page = requireNonNullElse(form.number("page", 1, Integer.MAX_VALUE), 1);
        int first = Math.min(page - 1, Math.max(0, all.size() - 1) / size) * size;
        List<T> rows = List.copyOf(all.subList(first, Math.min(all.size(), first + size)));
        return new RowPage<>(rows, first, size, all.size(), address);
    }

    /** Counted from 1. */
    public int number() {
        return first / size + 1;
    }

    public boolean isWhole() {
        return rows.size() == total;
    }

    public @Nullable Link previous() {
        return first == 0 ? null : address.with("page", number() - 1);
    }

    public @Nullable Link next() {
        return first + size >= total ? null : address.with("page", number() + 1);
    }

    /** Null where that is this page or the next. */
    public @Nullable Link last() {
        return first + 2 * size >= total ? null : address.with("page", (total - 1) / size + 1);
    }
}
