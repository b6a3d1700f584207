package org.pitledger.schemas.verdicts;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A round's verdict, with the wagers and findings behind it.
 *
 * @param originalVerdict that of the events as they were sent; null unless the round was amended
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RoundVerdict(
        String round,
        Verdict verdict,
        @Nullable Verdict originalVerdict,
        List<WagerVerdict> wagers,
        List<Finding> findings) {
    public RoundVerdict {
        wagers = List.copyOf(wagers);
        findings = List.copyOf(findings);
    }

    public RoundVerdict(String round, Verdict verdict, List<WagerVerdict> wagers, List<Finding> findings) {
        this(round, verdict, null, wagers, findings);
    }

    /** This verdict, as that of an amended round which had another at first. */
    public RoundVerdict restating(Verdict original) {
        return new RoundVerdict(round, verdict, original, wagers, findings);
    }
}
