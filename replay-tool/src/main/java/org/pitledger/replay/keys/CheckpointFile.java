package org.pitledger.replay.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.Terminal;

/** A signed checkpoint that the auditor kept, and the name of its file. */
public record CheckpointFile(String name, String note, Checkpoint checkpoint) {
    private static final int MAX_BYTES = 1 << 17;

    /** Reads one that any of the keys signed. Mail and editors change the space around lines, so that is put back. */
    public static CheckpointFile read(String name, List<VerifierKey> keys, Terminal terminal) {
        EventFile file = SmallFile.named(name, terminal);
        String note = SmallFile.read(file, "a checkpoint", MAX_BYTES)
                .strip()
                .lines()
                .map(line -> line.strip() + "\n")
                .collect(Collectors.joining());
        if (!note.contains("\n\n— ")) {
            throw Failure.of(file.name() + ": this is not a checkpoint as /log/checkpoint gives it: three lines, an"
                    + " empty one, and a signature that starts with a long dash, in UTF-8");
        }
        List<String> refusals = new ArrayList<>();
        for (VerifierKey key : keys) {
            try {
                return new CheckpointFile(file.name(), note, Checkpoint.open(note, key));
            } catch (ProofException e) {
                refusals.add(e.getMessage());
            }
        }
        throw Failure.ofProof(file.name() + ": " + String.join("; and ", refusals));
    }
}
