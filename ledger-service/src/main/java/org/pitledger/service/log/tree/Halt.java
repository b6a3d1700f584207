package org.pitledger.service.log.tree;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.StartFailure;

/** Why the ledger halted, and the longest log that it then knew. Kept in the data folder, to survive a restart. */
record Halt(Checkpoint known, String reason) {
    static final String FILE = "log.halt";

    private static final int LINES = 4;

    static Optional<Halt> in(DataFolder folder) {
        Path file = folder.resolve(FILE);
        try {
            return Files.exists(file) ? Optional.of(parse(Files.readString(file))) : Optional.empty();
        } catch (NoSuchFileException justLifted) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ProofException | IllegalArgumentException e) {
            throw new StartFailure("%s is damaged; see bin/ledger accept-restore --help.".formatted(file), e);
        }
    }

    void saveIn(DataFolder folder) throws IOException {
        folder.replace(FILE, "%s\n".repeat(LINES).formatted(reason, known.origin(), known.size(), known.root()));
    }

    private static Halt parse(String text) {
        List<String> lines = text.lines().toList();
        if (lines.size() != LINES) {
            throw new IllegalArgumentException("a halt has " + LINES + " lines");
        }
        return new Halt(
                new Checkpoint(lines.get(1), Long.parseLong(lines.get(2)), Hash.fromBase64(lines.get(3))),
                lines.get(0));
    }
}
