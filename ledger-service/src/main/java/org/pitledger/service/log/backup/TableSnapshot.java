package org.pitledger.service.log.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** One transaction over all the tables that cannot be rebuilt at start. It sees a consistent snapshot. */
final class TableSnapshot implements AutoCloseable {
    private final Connection connection;
    private final PGConnection postgres;
    private final JdbcClient database;

    TableSnapshot(DatabaseLogin superuser) throws SQLException {
        this.connection = superuser.connections().getConnection();
        connection.setAutoCommit(false);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        this.postgres = connection.unwrap(PGConnection.class);
        this.database = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    List<String> names() {
        return database.sql("""
                        SELECT tablename FROM pg_tables
                        WHERE schemaname = 'public'
                          AND tablename NOT IN ('flyway_schema_history', 'projection', 'processor_token', 'node')
                        ORDER BY tablename""").query((row, number) -> row.getString(1)).list();
    }

    long entries() {
        return database.sql("SELECT size FROM log_head").query(Long.class).single();
    }

    String schema() {
        return database.sql("SELECT max(version::integer) FROM flyway_schema_history WHERE success")
                .query(String.class)
                .single();
    }

    Map<String, Long> sequences() {
        Map<String, Long> values = new TreeMap<>();
        database.sql("SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = 'public' AND last_value > 0")
                .query(row -> {
                    values.put(row.getString(1), row.getLong(2));
                });
        return values;
    }

    void copyOut(String table, OutputStream to) throws SQLException, IOException {
        postgres.getCopyAPI().copyOut("COPY %s TO STDOUT (FORMAT binary)".formatted(quoted(table)), to);
    }

    void replace(String table, InputStream rows) throws SQLException, IOException {
        // Disables the append-only triggers and the foreign key checks.
        database.sql("SET LOCAL session_replication_role = replica").update();
        database.sql("DELETE FROM " + quoted(table)).update();
        postgres.getCopyAPI().copyIn("COPY %s FROM STDIN (FORMAT binary)".formatted(quoted(table)), rows);
    }

    void setSequence(String name, long value) {
        database.sql("SELECT setval(quote_ident(?), ?)")
                .params(name, value)
                .query(Long.class)
                .single();
    }

    void commit() throws SQLException {
        database.sql("ANALYZE").update();
        connection.commit();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private String quoted(String name) throws SQLException {
        return postgres.escapeIdentifier(name);
    }
}
