package org.pitledger.service.platform.storage;

import java.io.IOException;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The ledger's database, migrated and ready: an external one where a URL is set, else an embedded one. */
public final class Database implements AutoCloseable {
    /** The name of the database on an embedded server. */
    public static final String EMBEDDED_NAME = "pitledger";

    private final DatabaseLogins logins;
    private final @Nullable EmbeddedPostgres embedded;

    private Database(DatabaseLogins logins, @Nullable EmbeddedPostgres embedded) {
        this.logins = logins;
        this.embedded = embedded;
    }

    public static Database open(Environment settings, DataFolder folder) {
        String url = settings.getProperty("spring.datasource.url", "");
        if (!url.isBlank()) {
            return new Database(migrated(outside(url, settings)), null);
        }
        EmbeddedPostgres embedded = EmbeddedPostgres.start(folder);
        try {
            return new Database(
                    migrated(DatabaseLogins.provide(embedded.superuser(), EMBEDDED_NAME, folder)), embedded);
        } catch (RuntimeException e) {
            embedded.close();
            throw e;
        }
    }

    /** Creates the tables as they were after a migration, to take a backup's rows. The next start does the rest. */
    public static void createTables(DatabaseLogins logins, String migration) {
        try {
            migrations(logins)
                    .repeatableSqlMigrationPrefix("none")
                    .target(migration)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new StartFailure("This release cannot make the backup's tables; restore it with a later release.", e);
        }
    }

    public DatabaseLogin runtime() {
        return logins.runtime();
    }

    public DatabaseLogin migrator() {
        return logins.migrator();
    }

    public boolean isEmbedded() {
        return embedded != null;
    }

    /** Restarts an embedded server if it has died, and returns whether it had. */
    public boolean restartIfDead() throws IOException {
        return embedded != null && embedded.restartIfDead();
    }

    @Override
    public void close() {
        if (embedded != null) {
            embedded.close();
        }
    }

    private static DatabaseLogins outside(String url, Environment settings) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new StartFailure("SPRING_DATASOURCE_URL must look like jdbc:postgresql://HOST:5432/DATABASE.");
        }
        DatabaseLogin runtime = new DatabaseLogin(
                url,
                settings.getProperty("spring.datasource.username"),
                settings.getProperty("spring.datasource.password"));
        String migrator = settings.getProperty("spring.flyway.user");
        return new DatabaseLogins(
                migrator == null
                        ? runtime
                        : new DatabaseLogin(url, migrator, settings.getProperty("spring.flyway.password")),
                runtime);
    }

    private static FluentConfiguration migrations(DatabaseLogins logins) {
        String runtimeRole = JdbcClient.create(logins.runtime().connections())
                .sql("SELECT quote_ident(current_user)")
                .query(String.class)
                .single();
        return Flyway.configure()
                .dataSource(logins.migrator().connections())
                .placeholders(Map.of("runtime", runtimeRole))
                // By default Flyway would let this release run on the tables of a later one.
                .ignoreMigrationPatterns(new String[0]);
    }

    private static DatabaseLogins migrated(DatabaseLogins logins) {
        try {
            migrations(logins).load().migrate();
            return logins;
        } catch (DataAccessException | FlywayException e) {
            String cause =
                    String.valueOf(NestedExceptionUtils.getMostSpecificCause(e).getMessage());
            throw new StartFailure(
                    "The database at %s cannot be used: %s"
                            .formatted(logins.runtime(), cause.strip().replaceAll("\\s+", " ")),
                    e);
        }
    }
}
