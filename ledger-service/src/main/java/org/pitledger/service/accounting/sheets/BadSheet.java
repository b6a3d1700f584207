package org.pitledger.service.accounting.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.web.Problem;
import org.springframework.http.HttpStatus;

/** Why a sheet, or one cell of it, cannot be read. */
final class BadSheet extends RuntimeException {

    private final @Nullable Cell cell;

    BadSheet(@Nullable Cell cell, String message) {
        super(message, null, false, false);
        this.cell = cell;
    }

    static Problem tooLarge(String limit) {
        return new Problem(
                HttpStatus.CONTENT_TOO_LARGE, "too-large", "A sheet holds at most " + limit + "; send it in parts.");
    }

    /** The problem that tells of the first of these, and lists them all. */
    static Problem asProblem(HttpStatus status, String code, List<BadSheet> faults) {
        BadSheet first = faults.get(0);
        Problem problem = new Problem(status, code, String.valueOf(first.getMessage()));
        if (first.cell != null) {
            problem.getBody().setProperty("line", first.cell.row());
            problem.getBody().setProperty("cell", first.cell.name());
        }
        problem.getBody()
                .setProperty(
                        "problems", faults.stream().map(BadSheet::getMessage).toList());
        return problem;
    }
}
