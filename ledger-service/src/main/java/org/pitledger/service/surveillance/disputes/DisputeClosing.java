package org.pitledger.service.surveillance.disputes;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.Correction;
import org.pitledger.rules.Dollars;
import org.pitledger.schemas.events.CorrectionFact.AdjustmentProposed;
import org.pitledger.schemas.events.DisputeFact.Outcome;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;

/**
 * How a dispute is to end. It moves no money: it only points to the approved adjustments that did.
 *
 * @param netCents what the closer believes they come to, as the player's net; null to take their sum unchecked
 * @param adjustments their ids; null for all those of the round or shift that no other dispute has claimed
 */
public record DisputeClosing(
        Outcome outcome, @Nullable Long netCents, @Nullable List<String> adjustments) {

    List<AdjustmentProposed> settledBy(List<Correction> corrections, Set<Integer> claimed) {
        List<Correction> unclaimed = corrections.stream()
                .filter(correction -> !correction.isAmendment()
                        && !claimed.contains(correction.proposal().number()))
                .filter(correction -> adjustments == null || adjustments.contains(correction.id()))
                .toList();
        unclaimed.forEach(DisputeClosing::requireDecided);
        List<AdjustmentProposed> money = unclaimed.stream()
                .filter(correction -> correction.status() == Correction.Status.APPROVED)
                .map(correction -> (AdjustmentProposed) correction.proposal())
                .toList();
        if (adjustments != null && adjustments.size() != money.size()) {
            throw InputChecks.invalid(
                    "adjustments",
                    "must each be named once, be approved for this round or shift, and have settled no other dispute.");
        }
        if (netCents != null && netCents != sum(money)) {
            throw RequestRefused.conflict(
                    "adjustment-needed",
                    "The approved adjustments come to %s, not %s. Propose one for the difference, and have it approved first."
                            .formatted(Dollars.format(sum(money)), Dollars.format(netCents)));
        }
        return money;
    }

    static long sum(List<AdjustmentProposed> adjustments) {
        return adjustments.stream().mapToLong(AdjustmentProposed::netCents).reduce(0, Math::addExact);
    }

    private static void requireDecided(Correction adjustment) {
        if (adjustment.status() == Correction.Status.WAITING) {
            throw RequestRefused.conflict(
                    "approval-needed",
                    "Adjustment " + adjustment.id() + " still waits for a second person; have it decided first.");
        }
    }
}
