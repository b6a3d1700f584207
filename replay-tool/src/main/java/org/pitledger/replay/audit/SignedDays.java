package org.pitledger.replay.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.schemas.events.AccountingFact.DaySigned;
import org.pitledger.schemas.events.AccountingFact.DayTotals;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.LogOutline.SignedDay;

/** Compares the totals that each sign-off recorded with those that its size of the log gives. */
final class SignedDays {
    private final Map<SignedDay, DayTotals> derived = new HashMap<>();
    private final AuditFindings findings;
    private long agreed;

    SignedDays(AuditFindings findings) {
        this.findings = findings;
    }

    void schedule(List<SignedDay> signings, ScheduledChecks scheduled, Recalculation recalculation) {
        for (SignedDay signing : signings) {
            scheduled.at(
                    signing.logSize(),
                    () -> derived.put(signing, recalculation.reports().dayTotals(signing.day())));
        }
    }

    void take(LogLine line) {
        if (line instanceof Entry entry && entry.event().fact() instanceof DaySigned signed) {
            String what = "The sign-off of %s, in entry %d, ".formatted(signed.day(), entry.index());
            DayTotals totals = derived.get(new SignedDay(signed.day(), signed.logSize()));
            if (totals == null) {
                findings.fault(what + "is as of a later entry, or was left out of the ledger's outline.");
                return;
            }
            AnswerDifference.between(totals, AnswerDifference.asJson(signed.totals()))
                    .ifPresentOrElse(
                            difference -> findings.fault(what + "pinned a wrong total: " + difference + "."),
                            () -> agreed++);
        }
    }

    void finish() {
        if (agreed > 0) {
            findings.confirm("The pinned totals agree in " + CountText.of(agreed, "sign-off") + ".");
        }
    }
}
