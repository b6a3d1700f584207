package org.pitledger.service.surveillance.queue;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.ExceptionFact;
import org.pitledger.schemas.events.ExceptionFact.ExceptionCleared;
import org.pitledger.schemas.events.ExceptionFact.ExceptionDisputed;
import org.pitledger.schemas.events.ExceptionFact.ExceptionTaken;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.LogWriter;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.surveillance.disputes.Dispute;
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
    private final LogWriter writer;
    private final Log log;

    ExceptionWork(ExceptionQueue queue, Disputes disputes, LogWriter writer, Log log) {
        this.queue = queue;
        this.disputes = disputes;
        this.writer = writer;
        this.log = log;
    }

    /** Tells colleagues that the caller is on it. Any of them may still clear or dispute it. */
    public QueueItem take(String id, @Nullable String version, Caller caller) {
        return work(
                id,
                version,
                QueueItem.Status.TAKEN,
                caller,
                item -> new ExceptionTaken(item.kind(), item.version(), caller.person()));
    }

    public QueueItem clear(String id, @Nullable String version, @Nullable String reason, Caller caller) {
        String why = InputChecks.text("reason", reason, InputChecks.REASON_LENGTH);
        return work(
                id,
                version,
                QueueItem.Status.CLEARED,
                caller,
                item -> new ExceptionCleared(item.kind(), item.version(), why, caller.person()));
    }

    /** Opens a dispute over the exception's round or shift; the item's work names it. */
    public QueueItem dispute(String id, @Nullable String version, GuestClaim claim, Caller caller) {
        return work(id, version, QueueItem.Status.DISPUTED, caller, item -> {
            Dispute opened = disputes.open(item.about().stream(), claim, caller);
            return new ExceptionDisputed(
                    item.kind(),
                    item.version(),
                    CaseId.parse(opened.id(), "dispute").number(),
                    caller.person());
        });
    }

    private QueueItem work(
            String id,
            @Nullable String version,
            QueueItem.Status wanted,
            Caller caller,
            Function<QueueItem, ExceptionFact> step) {
        QueueItem seen = queue.get(id, caller);
        seen.about().subject().requireWorker(caller);
        if (version != null && !version.equals(seen.version())) {
            throw RequestRefused.conflict(
                    "outdated", "Exception " + id + " now shows something new; look at it again.");
        }
        String stream = ExceptionFact.streamOf(seen.about().stream());
        return writer.exclusively(() -> {
            QueueItem item = withLatestWork(seen, stream);
            if (isStillToDo(item, wanted, caller)) {
                writer.append(stream, step.apply(item), caller.id());
            }
            return withLatestWork(seen, stream);
        });
    }

    private static boolean isStillToDo(QueueItem item, QueueItem.Status wanted, Caller caller) {
        if (item.status().waits() && item.status() != wanted) {
            return true;
        }
        String by = requireNonNull(item.work()).by();
        if (item.status() == wanted && by.equals(caller.person())) {
            return false;
        }
        String status = item.status().id();
        throw RequestRefused.conflict(
                "already-" + status, "Exception " + item.id() + " was already " + status + ", by " + by + ".");
    }

    /** From the log, since the projection may not yet have a colleague's. */
    private QueueItem withLatestWork(QueueItem item, String stream) {
        return item.after(log.stream(stream).stream()
                .filter(entry -> entry.event().fact() instanceof ExceptionFact work
                        && work.kind().equals(item.kind()))
                .reduce((earlier, later) -> later)
                .orElse(null));
    }
}
