package org.pitledger.service.accounting.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.RequestRefused;

/** Why a sheet, or one cell of it, cannot be read. */
final class BadSheet extends RuntimeException {

    private final @Nullable Cell cell;

    BadSheet(@Nullable Cell cell, String message) {
        super(message, null, false, false);
        this.cell = cell;
    }

    static RequestRefused tooLarge(String limit) {
        return RequestRefused.tooLarge("A sheet holds at most " + limit + "; send it in parts.");
    }

    /** The refusal that names the first of these, and lists them all. */
    static RequestRefused refusal(RequestRefused.Kind kind, String code, List<BadSheet> faults) {
        BadSheet first = faults.get(0);
        var refused = new RequestRefused(kind, code, String.valueOf(first.getMessage()));
        if (first.cell != null) {
            refused.with("line", first.cell.row()).with("cell", first.cell.name());
        }
        return refused.with(
                "problems", faults.stream().map(BadSheet::getMessage).toList());
    }
}
