package org.pitledger.service.app.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.log.projections.LedgerStatus;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.StartFailure;
import org.pitledger.service.recording.Appender;
import org.pitledger.service.recording.Submission;
import org.pitledger.simulator.Floor;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Records the simulated week before the service reports ready. An interrupted start is simply repeated. */
@Component
@ConditionalOnProperty(DemoWeek.SETTING)
@Order(0)
class DemoRoom implements ApplicationRunner {
    private static final String DONE = "demo.recorded";
    private static final String SENDER = "simulator";
    private static final int EVENTS_PER_BATCH = 5_000;

    private final Appender appender;
    private final LedgerStatus status;
    private final DataFolder folder;
    private final LocalDate lastDay;

    DemoRoom(Appender appender, LedgerStatus status, DataFolder folder, Environment settings) {
        this.appender = appender;
        this.status = status;
        this.folder = folder;
        this.lastDay = LocalDate.parse(settings.getRequiredProperty(DemoWeek.SETTING));
    }

    @Override
    public void run(ApplicationArguments arguments) throws IOException, InterruptedException {
        if (Files.notExists(folder.resolve(DONE))) {
            send(Floor.demo(lastDay).days(Floor.DEMO_DAYS).iterator());
            folder.replace(DONE, lastDay + "\n");
        }
        if (!status.awaitCurrent(Duration.ofMinutes(10))) {
            throw new StartFailure(
                    "The demo's reports did not catch up; delete %s and start again.".formatted(folder.path()));
        }
    }

    private void send(Iterator<Event> events) {
        while (events.hasNext()) {
            List<Submission.Line> lines = new ArrayList<>();
            while (events.hasNext() && lines.size() < EVENTS_PER_BATCH) {
                lines.add(new Submission.Line(lines.size() + 1L, events.next()));
            }
            appender.append(new Submission(lines, SENDER));
        }
    }
}
