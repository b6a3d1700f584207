package org.pitledger.service.accounting.shifts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.recording.Submission;
import org.pitledger.service.recording.SubmissionRule;
import org.springframework.stereotype.Component;

/**
 * The controls on a count that a user sends: it is their own, it does not replace a final drop, and no answer depends on
 * whether it equals a blind count. A system's counts are taken as they come.
 *
 * <p>The checks need no lock. A count names its seq, and the events before that seq never change.
 */
@Component
class CountRules implements SubmissionRule {

    private final Histories histories;
    private final BlindCounts blindCounts;

    CountRules(Histories histories, BlindCounts blindCounts) {
        this.histories = histories;
        this.blindCounts = blindCounts;
    }

    @Override
    public void check(Submission submission) {
        if (BlindCounts.isCounter(submission.sender())) {
            submission.lines().stream()
                    .collect(Collectors.groupingBy(
                            line -> line.event().stream(), LinkedHashMap::new, Collectors.toList()))
                    .forEach((stream, lines) -> check(stream, lines, submission.sender()));
        }
    }

    private void check(String stream, List<Submission.Line> lines, Caller sender) {
        if (lines.stream().noneMatch(line -> line.event().fact() instanceof DropCounted)) {
            return;
        }
        History shift = histories.of(stream).filter(History::isShift).orElse(null);
        int stored = shift == null ? 0 : shift.originalEvents().size();
        int next = stored;
        boolean counted = false;
        for (Submission.Line line : lines) {
            int seq = line.event().seq();
            if (seq > next) {
                throw new Refusal(
                                Refusal.Code.SEQUENCE_GAP,
                                "the next seq of " + stream + " is " + next + ", not " + seq
                                        + "; the events in between must come first")
                        .atLine(line.number());
            }
            if (line.event().fact() instanceof DropCounted count) {
                if (shift != null && seq < stored) {
                    refuseGuess(shift, line, sender);
                } else if (seq == next) {
                    checkNew(shift, count, counted, line.number(), sender);
                    counted = true;
                }
            }
            next = Math.max(next, seq + 1);
        }
    }

    /** A second count in one request is refused, since whether the first made the drop final would tell a guess apart. */
    private void checkNew(@Nullable History shift, DropCounted count, boolean again, long line, Caller sender) {
        if (!count.counter().equals(sender.person())) {
            throw RequestRefused.forbidden(
                            "This token counts as %s, so it cannot send a count by %s. Each counter sends their own."
                                    .formatted(sender.person(), count.counter()))
                    .with("line", line);
        }
        if (again) {
            throw RequestRefused.forbidden("A request holds one new count of a shift at most.")
                    .with("line", line);
        }
        if (shift != null) {
            DropBox.Stage stage = DropBox.of(shift, histories.calendar()).stage();
            if (stage == DropBox.Stage.FINAL || stage == DropBox.Stage.VOIDED) {
                throw stage.refusal().with("line", line);
            }
        }
    }

    /** Telling a duplicate from a conflict would let the second counter find the first count by trying amounts. */
    private void refuseGuess(History shift, Submission.Line line, Caller sender) {
        int seq = line.event().seq();
        boolean othersCount = shift.entries().stream()
                .anyMatch(entry -> entry.event().fact() instanceof DropCounted
                        && entry.event().seq() == seq
                        && !entry.recordedBy().equals(sender.id()));
        if (othersCount && blindCounts.isBlind(shift, sender)) {
            throw new Refusal(
                            Refusal.Code.CONFLICT,
                            "seq " + seq + " of " + shift.stream() + " holds another person's count; send yours at seq "
                                    + shift.originalEvents().size())
                    .atLine(line.number());
        }
    }
}
