package org.pitledger.service.surveillance.queue;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.ExceptionFact;
import org.pitledger.schemas.events.ExceptionFact.ExceptionCleared;
import org.pitledger.schemas.events.ExceptionFact.ExceptionDisputed;
import org.pitledger.schemas.events.ExceptionFact.ExceptionTaken;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.log.Commands;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.surveillance.disputes.Disputes;
import org.pitledger.service.surveillance.disputes.GuestClaim;
import org.springframework.stereotype.Component;

/**
 * Takes, clears and disputes exceptions. Each call may name the {@code version} that the person saw, so that nothing
 * new is cleared unseen. The same work again by the same person is stored once.
 */
@Component
public class ExceptionWork {
    private final ExceptionQueue queue;
    private final Disputes disputes;
    private final Commands commands;
    private final Log log;

    ExceptionWork(ExceptionQueue queue, Disputes disputes, Commands commands, Log log) {
        this.queue = queue;
        this.disputes = disputes;
        this.commands = commands;
        this.log = log;
        commands.register(ExceptionsAggregate.class);
    }

    /** Tells colleagues that the caller is on it. Any of them may still clear or dispute it. */
    public QueueItem take(String id, @Nullable String version, Caller caller) {
        return work(id, version, caller, item -> new ExceptionTaken(item.kind(), item.version(), caller.person()));
    }

    public QueueItem clear(String id, @Nullable String version, @Nullable String reason, Caller caller) {
        String why = InputChecks.text("reason", reason, InputChecks.REASON_LENGTH);
        return work(
                id, version, caller, item -> new ExceptionCleared(item.kind(), item.version(), why, caller.person()));
    }

    /** Opens a dispute over the exception's round or shift; the item's work names it. */
    public QueueItem dispute(String id, @Nullable String version, GuestClaim claim, Caller caller) {
        return work(id, version, caller, item -> {
            // A repeat opens no second dispute. If the command is refused, a new one is rolled back with it.
            String dispute = item.status() == QueueItem.Status.DISPUTED
                    ? disputeOf(item)
                    : disputes.open(item.about().stream(), claim, caller).id();
            return new ExceptionDisputed(
                    item.kind(),
                    item.version(),
                    CaseId.parse(dispute, "dispute").number(),
                    caller.person());
        });
    }

    /** The same for an exception that must be about this round or shift. Returns the dispute's id. */
    public String disputeAbout(String stream, String id, GuestClaim claim, Caller caller) {
        if (!queue.get(id, caller).about().stream().equals(stream)) {
            throw RequestRefused.invalidParameter("That exception is not about " + stream + "; choose another.");
        }
        return disputeOf(dispute(id, null, claim, caller));
    }

    private static String disputeOf(QueueItem item) {
        return requireNonNull(requireNonNull(item.work()).dispute());
    }

    private QueueItem work(
            String id, @Nullable String version, Caller caller, Function<QueueItem, ExceptionFact> step) {
        QueueItem seen = queue.get(id, caller);
        seen.about().subject().requireWorker(caller);
        if (seen.closedBecause() != null) {
            throw RequestRefused.conflict("already-closed", "Exception " + id + " is closed. " + seen.closedBecause());
        }
        if (version != null && !version.equals(seen.version())) {
            throw RequestRefused.conflict(
                    "outdated", "Exception " + id + " now shows something new; look at it again.");
        }
        return commands.exclusively(() -> {
            ExceptionFact work = step.apply(withLatestWork(seen));
            commands.send(new ExceptionsAggregate.RecordWork(seen.about().stream(), work), caller.id());
            return withLatestWork(seen);
        });
    }

    /** From the log, since the projection may not yet have a colleague's. */
    private QueueItem withLatestWork(QueueItem item) {
        return item.after(log.stream(ExceptionFact.streamOf(item.about().stream())).stream()
                .filter(entry -> entry.event().fact() instanceof ExceptionFact work
                        && work.kind().equals(item.kind()))
                .reduce((earlier, later) -> later)
                .orElse(null));
    }
}
