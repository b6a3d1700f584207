package org.pitledger.service.log;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.pitledger.service.platform.nodes.BackgroundWorker;
import org.pitledger.service.platform.storage.Database;
import org.postgresql.PGConnection;
import org.springframework.stereotype.Component;

/** Listens on its own connection for other nodes' appends, which a trigger announces with NOTIFY. */
@Component
class GrowthListener extends BackgroundWorker {
    private static final int LISTEN_MILLIS = 500;
    private static final int IDLE_TIMEOUT_MILLIS = 30_000;

    /** So that on a busy log one query answers many commits. */
    private static final Duration DEBOUNCE = Duration.ofMillis(50);

    private final Database database;
    private final LogGrowth growth;

    GrowthListener(Database database, LogGrowth growth) {
        super("Listening for the other nodes' appends");
        this.database = database;
        this.growth = growth;
    }

    @Override
    public boolean isAutoStartup() {
        return !database.isEmbedded();
    }

    @Override
    protected void work() throws SQLException, InterruptedException {
        try (Connection connection = database.runtime().connections().getConnection();
                Statement statement = connection.createStatement()) {
            connection.setNetworkTimeout(Runnable::run, IDLE_TIMEOUT_MILLIS);
            // A pooler would hand the notifications to whoever gets the session next. The query below then polls.
            if (!database.isBehindPooler()) {
                statement.execute("LISTEN log_growth");
            }
            while (isRunning()) {
                // Also after an idle time-out: only a query shows that the connection is still alive.
                try (ResultSet head = statement.executeQuery("SELECT size FROM log_head")) {
                    head.next();
                    growth.reached(head.getLong(1));
                }
                succeeded();
                pause(DEBOUNCE);
                connection.unwrap(PGConnection.class).getNotifications(LISTEN_MILLIS);
            }
        }
    }
}
