package org.pitledger.service.log.tree;

/** The database answered, and what it holds is not what the ledger wrote. Never thrown for an outage. */
final class Tampering extends RuntimeException {
    Tampering(String sentence) {
        super(sentence);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
