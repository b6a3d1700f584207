package org.pitledger.replay.keys;

import org.pitledger.proofs.VerifierKey;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.Terminal;

/** A file with a log's verifier key. */
public final class KeyFile {
    private static final int MAX_BYTES = 4_096;

    private KeyFile() {}

    public static VerifierKey read(String name, Terminal terminal) {
        EventFile file = SmallFile.named(name, terminal);
        try {
            return VerifierKey.parse(SmallFile.read(file, "a key", MAX_BYTES));
        } catch (IllegalArgumentException e) {
            throw Failure.of(file.name() + ": " + e.getMessage() + " (the ledger keeps it in log.vkey)");
        }
    }
}
