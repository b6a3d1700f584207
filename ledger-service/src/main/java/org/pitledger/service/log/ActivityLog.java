package org.pitledger.service.log;

import org.pitledger.schemas.events.ActivityFact;
import org.pitledger.service.platform.web.Caller;
import org.springframework.stereotype.Component;

/** Records what is done with the ledger without changing it. */
@Component
public class ActivityLog {
    private final LogWriter log;

    ActivityLog(LogWriter log) {
        this.log = log;
    }

    /**
     * Call it once the file's content is fixed and before any of it is sent, outside any read-only transaction. The
     * entry then lies beyond the file's {@code asOf}, and no file leaves unrecorded.
     */
    public void exported(String file, Caller caller) {
        log.append(ActivityFact.STREAM, new ActivityFact.ExportTaken(file, caller.person()), caller.id());
    }

    public void startedRebuild(Caller caller) {
        log.append(ActivityFact.STREAM, new ActivityFact.RebuildStarted(caller.person()), caller.id());
    }
}
