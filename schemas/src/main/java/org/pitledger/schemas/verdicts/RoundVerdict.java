package org.pitledger.schemas.verdicts;

import java.util.List;

/** A round's verdict, with the wagers and findings behind it. */
public record RoundVerdict(String round, Verdict verdict, List<WagerVerdict> wagers, List<Finding> findings) {
    public RoundVerdict {
        wagers = List.copyOf(wagers);
        findings = List.copyOf(findings);
    }
}
