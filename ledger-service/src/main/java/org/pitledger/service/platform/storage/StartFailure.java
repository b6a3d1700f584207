package org.pitledger.service.platform.storage;

import org.jspecify.annotations.Nullable;

/** Why the ledger cannot start, as one plain sentence for the operator. */
public final class StartFailure extends RuntimeException {
    private final boolean temporary;

    /** A fault in the settings or the keys, which every start will meet until somebody mends it. */
    public StartFailure(String sentence) {
        this(sentence, null, false);
    }

    public StartFailure(String sentence, Throwable cause) {
        this(sentence, cause, false);
    }

    private StartFailure(String sentence, @Nullable Throwable cause, boolean temporary) {
        super(sentence, cause);
        this.temporary = temporary;
    }

    /** One that a later start may not meet, such as a database that is away. */
    public static StartFailure temporary(String sentence, @Nullable Throwable cause) {
        return new StartFailure(sentence, cause, true);
    }

    public boolean isTemporary() {
        return temporary;
    }
}
