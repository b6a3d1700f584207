package org.pitledger.replay.audit;

import java.util.ArrayList;
import java.util.List;
import org.pitledger.books.History;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.rules.Dollars;
import org.pitledger.schemas.events.CorrectionFact.AdjustmentProposed;

/** Reports what approved corrections did to each round and shift, since the totals show only how things stand now. */
final class CorrectionEffects {
    private static final int MAX_SHOWN = 100;

    private final List<String> lines = new ArrayList<>();
    private long amendedRounds;
    private long untold;

    void take(History history) {
        List<String> changes = new ArrayList<>();
        if (history.isAmended()) {
            amendedRounds += history.isRound() ? 1 : 0;
            String ofShift = history.isVoidedShift() ? "was voided" : "was amended";
            changes.add(history.isRound() ? amendmentOf(history) : ofShift);
        }
        history.adjustments().forEach(adjustment -> changes.add(of(adjustment)));
        if (changes.isEmpty()) {
            return;
        }
        if (lines.size() < MAX_SHOWN) {
            lines.add((history.isRound() ? "Round " : "Shift ") + history.stream() + " "
                    + String.join(", and ", changes) + ".");
        } else {
            untold++;
        }
    }

    void finish(AuditFindings findings) {
        if (amendedRounds > 0) {
            findings.note("Verdicts are as amended, in " + CountText.of(amendedRounds, "round") + ".");
        }
        lines.forEach(findings::note);
        if (untold > 0) {
            findings.note("Corrected rounds and shifts that are not listed here: " + CountText.of(untold) + ".");
        }
    }

    private static String amendmentOf(History round) {
        String first = round.originalVerdict().id();
        String now = round.replay().verdict().id();
        return first.equals(now) ? "was amended and is still " + now : "was amended from " + first + " to " + now;
    }

    private static String of(AdjustmentProposed adjustment) {
        long cents = adjustment.netCents();
        return "had " + Dollars.format(Math.abs(cents)) + (cents > 0 ? " paid" : " taken back") + " afterwards";
    }
}
