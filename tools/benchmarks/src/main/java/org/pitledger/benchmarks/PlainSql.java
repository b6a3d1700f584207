package org.pitledger.benchmarks;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.pitledger.service.platform.storage.DatabaseLogin;

/** The baselines that are bare JDBC, on the ledger's own database server and as durable. */
final class PlainSql implements AutoCloseable {
    private final DatabaseLogin login;
    private final Connection connection;
    private long inserted;

    PlainSql(DatabaseLogin login) throws SQLException {
        this.login = login;
        this.connection = connect("reWriteBatchedInserts=true");
    }

    void emptyTable() throws SQLException {
        execute("DROP TABLE IF EXISTS plain_event");
        execute("""
                CREATE TABLE plain_event (
                    index bigint PRIMARY KEY, stream text COLLATE "C", seq integer, event bytea, UNIQUE (stream, seq))""");
    }

    void insert(Request request) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO plain_event VALUES (?, ?, ?, ?)")) {
            for (Request.Line line : request.lines()) {
                insert.setLong(1, inserted++);
                insert.setString(2, line.stream);
                insert.setInt(3, line.seq);
                insert.setBytes(4, line.json);
                insert.addBatch();
            }
            insert.executeBatch();
        }
        connection.commit();
    }

    /** Reads every entry's bytes through a cursor, and gives how many bytes that was. */
    long readLog(boolean inBinary) throws SQLException {
        long bytes = 0;
        // Left to itself, the driver asks for a new statement's rows as text, and bytes then travel in hex.
        try (Connection reader = connect(inBinary ? "prepareThreshold=-1" : "");
                PreparedStatement query = reader.prepareStatement("SELECT entry FROM log_entry ORDER BY index")) {
            query.setFetchSize(5_000);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    bytes += rows.getBytes(1).length;
                }
            }
        }
        return bytes;
    }

    /** Writes out what a load has left in memory, so that a reader does not wait behind that. Needs a superuser. */
    void checkpoint() throws SQLException {
        execute("CHECKPOINT");
    }

    /** The whole database on disk, with its indexes, tree and projections. */
    long bytesOnDisk() throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet size = query.executeQuery("SELECT pg_database_size(current_database())")) {
            size.next();
            return size.getLong(1);
        } finally {
            connection.commit();
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private Connection connect(String options) throws SQLException {
        Connection opened = DriverManager.getConnection(login.url() + "?" + options, login.user(), login.password());
        opened.setAutoCommit(false);
        return opened;
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
        connection.commit();
    }
}
