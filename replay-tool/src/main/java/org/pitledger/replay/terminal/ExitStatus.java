package org.pitledger.replay.terminal;

import org.pitledger.schemas.verdicts.Verdict;

/** How a command ended, as scripts see it. */
public enum ExitStatus {
    /** Every round is correct or void. */
    FINE(0),
    /** Some round has another verdict. */
    NEEDS_ATTENTION(1),
    /** Wrong usage, or input that cannot be read. */
    BAD_INPUT(2),
    PROOF_FAILS(3);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public static ExitStatus of(Verdict verdict) {
        return verdict.needsAttention() ? NEEDS_ATTENTION : FINE;
    }

    public int code() {
        return code;
    }
}
