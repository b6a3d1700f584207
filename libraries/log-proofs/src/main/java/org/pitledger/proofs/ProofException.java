package org.pitledger.proofs;

/** A hash, proof or checkpoint is malformed, or does not show what it claims. The message is for an auditor. */
public final class ProofException extends RuntimeException {

    public ProofException(String message) {
        super(message);
    }
}
