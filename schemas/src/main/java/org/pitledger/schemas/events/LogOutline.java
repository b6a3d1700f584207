package org.pitledger.schemas.events;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a log's later entries reach back to earlier ones, so that an audit can hold on to just those as it reads. It
 * need not be trusted: whatever it leaves out shows up in the log.
 *
 * @param corrected the rounds and shifts that have corrections
 * @param halt why the ledger has halted; null while it has not
 */
public record LogOutline(
        List<String> corrected,
        List<SignedDay> signedDays,
        @Nullable String halt) {
    public LogOutline {
        corrected = List.copyOf(corrected);
        signedDays = List.copyOf(signedDays);
    }

    /** A gaming day whose totals were signed off as of a size of the log. */
    public record SignedDay(LocalDate day, long logSize) {}
}
