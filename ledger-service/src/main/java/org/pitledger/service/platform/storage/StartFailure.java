package org.pitledger.service.platform.storage;

/** Why the ledger cannot start, as one plain sentence for the operator. */
public final class StartFailure extends RuntimeException {

    public StartFailure(String sentence) {
        super(sentence);
    }

    public StartFailure(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
