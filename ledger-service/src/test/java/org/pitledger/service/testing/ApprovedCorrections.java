package org.pitledger.service.testing;

import java.time.LocalDate;
import java.util.List;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.CorrectionFact.AdjustmentProposed;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.CorrectionFact.CorrectionApproved;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.CorrectionFact.Proposal;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;

/** Puts approved corrections of one round or shift straight into the log, for tests of what follows from them. */
public final class ApprovedCorrections {
    private final TestLedger ledger;
    private final String stream;
    private int number;

    public ApprovedCorrections(TestLedger ledger, String stream) {
        this.ledger = ledger;
        this.stream = stream;
    }

    public ApprovedCorrections replacing(Event wrong, Fact right) {
        var edit = new Edit(Edit.Action.REPLACE, wrong.seq(), new Event(stream, wrong.seq(), wrong.at(), right));
        return approve(new AmendmentProposed(++number, List.of(edit), "=mistyped", "proposer"));
    }

    /** The player's net at Premium Hold'Em, in the shift or, with none, at the cage. */
    public ApprovedCorrections paying(long netCents, String shift, String day, String table) {
        return approve(new AdjustmentProposed(
                ++number, netCents, null, shift, LocalDate.parse(day), table, "premium-holdem", "owed", "proposer"));
    }

    private ApprovedCorrections approve(Proposal proposal) {

        ledger.appendUnchecked(CorrectionFact.streamOf(stream), proposal, "proposer");
        ledger.appendUnchecked(CorrectionFact.streamOf(stream), new CorrectionApproved(number, "approver"), "approver");
        ledger.awaitCurrent();
        return this;
    }
}
