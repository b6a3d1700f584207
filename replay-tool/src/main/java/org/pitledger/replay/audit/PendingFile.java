package org.pitledger.replay.audit;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.pitledger.replay.terminal.Failure;

/** A file that takes its name only once it is whole, so that a failed audit spoils no earlier one. */
final class PendingFile implements AutoCloseable {
    private final String name;
    private final Path target;
    private final Path temporary;
    private final OutputStream out;

    /** Fails at once where the file cannot be written, rather than after a long audit. */
    PendingFile(String name) {
        this.name = name;
        try {
            this.target = Path.of(name).toAbsolutePath().normalize();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw Failure.of(name + ": this is not a plain file; name one to write");
            }
            this.temporary = Files.createTempFile(target.getParent(), ".audit", ".part");
            this.out = new BufferedOutputStream(Files.newOutputStream(temporary), 1 << 16);
        } catch (IOException | InvalidPathException e) {
            throw Failure.of(name + ": this cannot be written; check that its folder exists, and is yours");
        }
    }

    /** Refuses to overwrite any of these files, which are named as the user gave them. */
    void refuseToOverwrite(Stream<String> others) {
        if (others.anyMatch(this::isTarget)) {
            throw Failure.of(name + ": the audit needs this file for something else too; name another to write");
        }
    }

    void writeLine(byte[] line) {
        attempt(() -> {
            out.write(line);
            out.write('\n');
        });
    }

    /** Keeps the file only if the log can be relied on, and says which. */
    void settle(AuditFindings findings) {
        if (!findings.onlyAdmittedFaults()) {
            findings.note(name + " was not written.");
            return;
        }
        if (findings.faults() > 0 && Files.exists(target)) {
            findings.note(
                    name + " was left as it is, since it may be your only proof of what was lost; name a new file.");
            return;
        }
        findings.confirm("Wrote " + name + ".");
        attempt(() -> {
            out.close();
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    @Override
    public void close() {
        attempt(() -> {
            try (out) {
                Files.deleteIfExists(temporary);
            }
        });
    }

    private boolean isTarget(String other) {
        try {
            return Files.isSameFile(Path.of(other).toAbsolutePath().normalize(), target);
        } catch (IOException | InvalidPathException noSuchFile) {
            return false;
        }
    }

    private void attempt(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw Failure.of(name + ": this cannot be written: " + Failure.reason(e));
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}
