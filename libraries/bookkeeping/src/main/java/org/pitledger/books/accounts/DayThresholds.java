package org.pitledger.books.accounts;

import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;

/** The thresholds by which one gaming day is judged. */
public record DayThresholds(long toleranceCents, long largePayoutCents) {

    static DayThresholds of(ThresholdsSet set) {
        return new DayThresholds(set.toleranceCents(), set.largePayoutCents());
    }
}
