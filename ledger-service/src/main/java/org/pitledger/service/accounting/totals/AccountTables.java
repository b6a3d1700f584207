package org.pitledger.service.accounting.totals;

import org.springframework.stereotype.Component;

/** The projection's tables, for whoever needs them all. */
@Component
record AccountTables(
        RoundTable rounds,
        ShiftTable shifts,
        SlipTable slips,
        PlayTable play,
        WagerTable wagers,
        PayoutTable payouts,
        CorrectionTable corrections,
        DecisionTable decisions) {}
