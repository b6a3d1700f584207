package org.pitledger.rules;

import org.pitledger.schemas.verdicts.Finding;

/** The reason for what a wager is owed, kept so that it can be put into words later, and only if someone asks. */
sealed interface RulingBasis {
    /** Reasons that need no cards. */
    enum Plain implements RulingBasis {
        NOT_ENDED,
        VOIDED,
        NEVER_PLACED,
        FOLDED,
        THROWN_IN
    }

    record Unknown(Finding cause) implements RulingBasis {}

    record ByTheCards(Deal deal, Paytable paytable, Outcome outcome) implements RulingBasis {}

    /** A win that the table's payout limit cut down, from its share of winnings that came to {@code sumCents}. */
    record Capped(ByTheCards win, long sumCents) implements RulingBasis {}

    /** A win that the payout limit cuts down by an amount that depends on an unknown wager. */
    record CappedBesideUnknown(ByTheCards win) implements RulingBasis {}
}
