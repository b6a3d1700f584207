package org.pitledger.service.platform.storage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionDefinition;

/**
 * Transactions whose commit waits for the disk, whatever the server's default is, and that a frozen node cannot hold open
 * for ever. Each makes these settings for itself: behind a pooler, those of a session are lost.
 */
@SuppressWarnings("serial")
public final class DurableTransactions extends JdbcTransactionManager {
    /** Every value of synchronous_commit but off waits for the disk, and may also wait for a standby. */
    private static final String SETTINGS = """
            SELECT set_config('idle_in_transaction_session_timeout', '60s', true),
                   CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END""";

    public DurableTransactions(DataSource connections) {
        super(connections);
    }

    @Override
    protected void prepareTransactionalConnection(Connection connection, TransactionDefinition definition)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(SETTINGS)) {
            statement.execute();
        }
    }
}
