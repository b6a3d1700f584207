package org.pitledger.service.log;

import org.pitledger.schemas.events.ActivityFact;
import org.pitledger.service.platform.exports.ExportLog;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.stereotype.Component;

/** Records exports and rebuilds: actions that use the ledger without changing its figures. */
@Component
public class ActivityLog implements ExportLog {
    private final LogWriter log;

    ActivityLog(LogWriter log) {
        this.log = log;
    }

    @Override
    public void exported(String file, Caller caller) {
        log.append(ActivityFact.STREAM, new ActivityFact.ExportTaken(file, caller.person()), caller.id());
    }

    public void startedRebuild(Caller caller) {
        log.append(ActivityFact.STREAM, new ActivityFact.RebuildStarted(caller.person()), caller.id());
    }
}
