package org.pitledger.service.platform.nodes;

import java.io.IOException;
import java.time.Duration;
import org.pitledger.service.platform.storage.Database;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Restarts the embedded database after it was killed or ran out of disk, since it has no administrator. */
@Component
class DatabaseSupervisor extends BackgroundWorker {

    private static final Logger LOG = LoggerFactory.getLogger(DatabaseSupervisor.class);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(1);

    private final Database database;

    DatabaseSupervisor(Database database) {
        super("Starting the embedded database again");
        this.database = database;
    }

    @Override
    public boolean isAutoStartup() {
        return database.isEmbedded();
    }

    @Override
    protected void work() throws IOException, InterruptedException {
        if (database.restartIfDead()) {
            LOG.warn("The embedded database had died, and runs again; postgres.log in the data folder may say why.");
        }
        succeeded();
        pause(POLL_INTERVAL);
    }
}
