package org.pitledger.service.log.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.StartFailure;

/** A checkpoint that this ledger signed and put on disk outside the database, with its exact signed text. */
public record KeptCheckpoint(Checkpoint checkpoint, String note) {
    public static final String FILE = "log.checkpoint";

    /** The signed text of the folder's newest checkpoint. */
    static Optional<String> noteIn(DataFolder folder) {
        try {
            return Optional.of(new String(Files.readAllBytes(folder.resolve(FILE)), UTF_8));
        } catch (NoSuchFileException noneYet) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<KeptCheckpoint> in(DataFolder folder, VerifierKey key) {
        try {
            return noteIn(folder).map(note -> new KeptCheckpoint(Checkpoint.open(note, key), note));
        } catch (ProofException e) {
            throw new StartFailure(
                    "%s cannot be used: %s. Put back the newest copy of it."
                            .formatted(folder.resolve(FILE), e.getMessage()),
                    e);
        }
    }
}
