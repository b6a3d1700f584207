package org.pitledger.service.releases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A release's whole database as text, with its projections: a file in COPY's format for each table that has rows. */
final class StoredRows implements AutoCloseable {
    private static final String SEQUENCES = "sequences.sql";
    private static final String ROWS = ".tsv";

    private final Release release;
    private final Connection connection;
    private final PGConnection postgres;
    private final JdbcClient database;

    StoredRows(Release release, DatabaseLogin superuser) throws SQLException {
        this.release = release;
        this.connection = superuser.connections().getConnection();
        this.postgres = connection.unwrap(PGConnection.class);
        this.database = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    void write() throws IOException, SQLException {
        Files.createDirectories(release.rows());
        run("SET bytea_output = escape; SET timezone = 'UTC'");
        for (String table : texts("""
                SELECT format('%I.%I', schemaname, tablename) FROM pg_tables
                WHERE schemaname NOT IN ('pg_catalog', 'information_schema') AND tablename <> 'flyway_schema_history'""")) {
            if (!texts("SELECT 'a row' FROM " + table + " LIMIT 1").isEmpty()) {
                try (OutputStream file = Files.newOutputStream(release.rows().resolve(table + ROWS))) {
                    postgres.getCopyAPI().copyOut("COPY " + table + " TO STDOUT (HEADER)", file);
                }
            }
        }
        Files.write(release.rows().resolve(SEQUENCES), texts("""
                SELECT format('SELECT setval(''%I.%I'', %s);', schemaname, sequencename, last_value)
                FROM pg_sequences WHERE last_value IS NOT NULL ORDER BY 1"""));
    }

    /** Makes the tables by the release's own SQL, so that the database is as that release left it. */
    void load(DatabaseLogins logins) throws IOException, SQLException {
        Flyway.configure()
                .dataSource(logins.migrator().connections())
                .locations("filesystem:" + release.migrations())
                .placeholders(Map.of("runtime", logins.runtime().user()))
                .load()
                .migrate();
        // Disables the append-only triggers.
        run("SET session_replication_role = replica");
        loadTables(true);
        for (String build : texts("SELECT name || '_' || generation FROM projection")) {
            String layout = Files.readString(release.layouts().resolve(build.replaceFirst("_\\d+$", ".sql")));
            run("SET ROLE %s; CREATE SCHEMA %s; SET search_path = %2$s, public"
                    .formatted(logins.runtime().user(), build));
            run(layout);
            run("RESET search_path; RESET ROLE");
        }
        loadTables(false);
        run(Files.readString(release.rows().resolve(SEQUENCES), UTF_8));
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private void loadTables(boolean migrated) throws IOException, SQLException {
        for (Path file : Release.filesIn(release.rows())) {
            String name = file.getFileName().toString();
            if (name.endsWith(ROWS) && name.startsWith("public.") == migrated) {
                String table = name.substring(0, name.length() - ROWS.length());
                run("DELETE FROM " + table);
                try (InputStream rows = Files.newInputStream(file)) {
                    postgres.getCopyAPI().copyIn("COPY " + table + " FROM STDIN (HEADER MATCH)", rows);
                }
            }
        }
    }

    private List<String> texts(String query) {
        return database.sql(query).query(String.class).list();
    }

    private void run(String sql) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
