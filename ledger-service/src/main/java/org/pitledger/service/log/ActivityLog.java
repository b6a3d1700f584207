package org.pitledger.service.log;

import org.pitledger.schemas.events.ActivityFact;
import org.pitledger.schemas.events.ActivityFact.ExportTaken;
import org.pitledger.schemas.events.ActivityFact.RebuildStarted;
import org.pitledger.schemas.events.LogFact;
import org.pitledger.schemas.events.LogFact.HaltLifted;
import org.pitledger.schemas.events.LogFact.KafkaGapFound;
import org.pitledger.service.log.ActivityAggregate.Note;
import org.pitledger.service.platform.exports.ExportLog;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.stereotype.Component;

/** Records what happens to the ledger without changing a figure: an export, a rebuild, a lifted halt, a gap in Kafka. */
@Component
public class ActivityLog implements ExportLog {

    private final Commands commands;

    ActivityLog(Commands commands) {
        this.commands = commands;
        commands.registerWithoutHistory(ActivityAggregate.class);
    }

    @Override
    public void exported(String file, Caller caller) {
        commands.send(new Note(ActivityFact.STREAM, new ExportTaken(file, caller.person())), caller.id());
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
