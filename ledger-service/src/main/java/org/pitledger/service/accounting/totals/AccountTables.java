package org.pitledger.service.accounting.totals;

import org.springframework.stereotype.Component;

/** All the tables of the accounts projection. */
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
