package org.pitledger.service.log;

import org.pitledger.schemas.events.ActivityFact;
import org.pitledger.schemas.events.ActivityFact.ExportTaken;
import org.pitledger.schemas.events.ActivityFact.RebuildStarted;
import org.pitledger.schemas.events.LogFact;
import org.pitledger.schemas.events.LogFact.HaltLifted;
import org.pitledger.schemas.events.LogFact.KafkaGapFound;
import org.pitledger.service.log.ActivityAggregate.Note;
import org.pitledger.service.log.tree.LogIntegrity;
import org.pitledger.service.platform.exports.ExportLog;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.stereotype.Component;

/** Records what happens to the ledger without changing a figure: an export, a rebuild, a lifted halt, a gap in Kafka. */
@Component
public class ActivityLog implements ExportLog {

    private final Commands commands;
    private final LogIntegrity integrity;

    ActivityLog(Commands commands, LogIntegrity integrity) {
        this.commands = commands;
        this.integrity = integrity;
        commands.registerWithoutHistory(ActivityAggregate.class);
    }

    /** A trial gives its files unrecorded, since checking them is what it is for. */
    @Override
    public void exported(String file, Caller caller) {
        if (!integrity.isTrial()) {
            commands.send(new Note(ActivityFact.STREAM, new ExportTaken(file, caller.person())), caller.id());
        }
    }

    public void startedRebuild(Caller caller) {
        commands.send(new Note(ActivityFact.STREAM, new RebuildStarted(caller.person())), caller.id());
    }

    public void liftedHalt(String halt) {
        commands.send(new Note(LogFact.STREAM, new HaltLifted(halt)), AcceptedEvent.BY_THE_SERVICE);
    }

    public void foundGap(KafkaGapFound gap) {
        commands.send(new Note(LogFact.STREAM, gap), AcceptedEvent.BY_THE_SERVICE);
    }
}
