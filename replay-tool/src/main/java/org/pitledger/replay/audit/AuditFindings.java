package org.pitledger.replay.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.replay.terminal.ExitStatus;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.json.Wording;

/** What an audit has to say: what it confirmed, what the reader should know, and what is wrong. */
final class AuditFindings {
    private static final int MAX_FAULTS_SHOWN = 10;

    private final List<String> confirmed = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private long faultCount;
    private long breaks;
    private @Nullable Failure obstacle;

    void confirm(String sentence) {
        confirmed.add(sentence);
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** Only the first few are listed. */
    void fault(Supplier<String> sentence) {
        if (faultCount++ < MAX_FAULTS_SHOWN) {
            faults.add(sentence.get());
        }
    }

    void fault(String sentence) {
        fault(() -> sentence);
    }

    /** A fault that the log itself records. */
    void admitted(String sentence) {
        breaks++;
        fault(sentence);
    }

    /** Something could not be checked. The audit goes on with the rest, and cannot pass. */
    void obstructed(Failure failure) {
        obstacle = obstacle == null ? failure : obstacle;
    }

    void addAll(AuditFindings more) {
        confirmed.addAll(more.confirmed);
        notes.addAll(more.notes);
        more.faults.forEach(this::fault);
        faultCount += more.faultCount - more.faults.size();
        breaks += more.breaks;
        Optional.ofNullable(more.obstacle).ifPresent(this::obstructed);
    }

    long faults() {
        return faultCount;
    }

    /** Whether the newest checkpoint is fit to start the next audit from. */
    boolean onlyAdmittedFaults() {
        return faultCount == breaks && obstacle == null;
    }

    ExitStatus exitStatus(ExitStatus ofVerdicts) {
        if (faultCount > 0) {
            return ExitStatus.PROOF_FAILS;
        }
        return obstacle == null ? ofVerdicts : ExitStatus.BAD_INPUT;
    }

    String inWords() {
        List<String> lines = new ArrayList<>(confirmed);
        notes.forEach(note -> lines.add("Note: " + note));
        faults.forEach(fault -> lines.add("FAULT: " + fault));
        if (obstacle != null) {
            lines.add("NOT CHECKED: " + obstacle.getMessage());
        }
        if (faultCount > 0) {
            String notShown = faultCount > faults.size() ? "; the first " + faults.size() + " are above" : "";
            lines.add("The audit FAILS, with " + CountText.of(faultCount, "fault") + notShown + ".");
        } else {
            lines.add(obstacle == null ? "The audit passes: the record is intact." : "The audit is NOT COMPLETE.");
        }
        return lines.stream().map(line -> Wording.printable(line) + "\n").collect(Collectors.joining());
    }
}
