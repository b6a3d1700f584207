package org.pitledger.service.corrections;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.service.platform.requests.InputChecks;

/**
 * Money that changed hands after a round or shift.
 *
 * @param netCents the player's net: above 0 where the house paid, below where it took back
 * @param shift the stream of the shift in which the chips moved; null where the cage paid
 * @param day the gaming day on which the cage paid; null for today, and where chips moved in a shift
 */
public record Payment(
        long netCents,
        @Nullable Integer seat,
        @Nullable String shift,
        @Nullable LocalDate day) {
    public Payment {
        if (netCents == 0 || netCents > EventLimits.AMOUNT_CENTS || netCents < -EventLimits.AMOUNT_CENTS) {
            throw InputChecks.invalid(
                    "netCents",
                    "takes the cents paid to the player, or below 0 those taken back; not 0, and at most "
                            + EventLimits.AMOUNT_CENTS + ".");
        }
        seat = InputChecks.seat(seat);
        shift = InputChecks.id("shift", shift);
        if (shift != null && day != null) {
            throw InputChecks.invalid(
                    "day", "is for money that the cage paid; a shift has its own, so leave one of them out.");
        }
    }
}
