package org.pitledger.books.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.books.accounts.Slip;
import org.pitledger.books.reports.ShiftFinding.Code;

/** Checks the property's two sequences of slip numbers. A gap shows on the shift that holds the slip after it. */
final class SlipFindings {

    private SlipFindings() {}

    static Map<String, List<ShiftFinding>> byShift(List<Slip> slips) {
        List<Slip> run = slips.stream().sorted(Slip.ORDER).toList();
        Map<String, List<ShiftFinding>> findings = new HashMap<>();
        for (int i = 1; i < run.size(); i++) {
            Slip before = run.get(i - 1);
            Slip slip = run.get(i);
            if (before.kind() == slip.kind() && before.number() + 1 != slip.number()) {
                findings.computeIfAbsent(slip.stream(), stream -> new ArrayList<>())
                        .add(between(before, slip));
            }
        }
        return findings;
    }

    private static ShiftFinding between(Slip before, Slip slip) {
        String kind = slip.kind() == Slip.Kind.FILL ? "Fill" : "Credit";
        long firstMissing = before.number() + 1;
        long lastMissing = slip.number() - 1;
        if (before.number() == slip.number()) {
            return new ShiftFinding(
                    Code.SLIP_REUSED,
                    null,
                    kind + " slip " + slip.number() + " was already used in " + before.stream() + ".");
        }
        String missing = firstMissing == lastMissing
                ? " slip " + firstMissing + " is"
                : " slips " + firstMissing + " to " + lastMissing + " are";
        return new ShiftFinding(
                Code.SLIP_GAP, null, kind + missing + " missing before this shift's slip " + slip.number() + ".");
    }
}
