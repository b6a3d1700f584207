package org.pitledger.service.platform.storage;

import org.springframework.jdbc.core.simple.JdbcClient;

/** The two logins of a ledger's database: one owns and migrates the tables, and the service runs as the other. */
public record DatabaseLogins(DatabaseLogin migrator, DatabaseLogin runtime) {

    /**
     * Creates a database with both roles, or finds it there. Idempotent, even after an interruption.
     *
     * @param name an SQL identifier of the service's own choosing, never a user's text
     */
    public static DatabaseLogins provide(DatabaseLogin superuser, String name, DataFolder folder) {
        JdbcClient server = JdbcClient.create(superuser.connections());
        DatabaseLogin migrator =
                superuser.to(name, name + "_migrator", folder.keep("migrator.password", DatabaseLogins::password));
        DatabaseLogin runtime = superuser.to(name, name, folder.keep("runtime.password", DatabaseLogins::password));
        provideRole(server, migrator);
        provideRole(server, runtime);
        if (lacks(server, "SELECT 1 FROM pg_database WHERE datname = ?", name)) {
            server.sql("CREATE DATABASE %s OWNER %s".formatted(name, migrator.user()))
                    .update();
        }
        return new DatabaseLogins(migrator, runtime);
    }

    private static void provideRole(JdbcClient server, DatabaseLogin login) {
        String role = String.valueOf(login.user());
        String verb = lacks(server, "SELECT 1 FROM pg_roles WHERE rolname = ?", role) ? "CREATE" : "ALTER";
        String password = String.valueOf(login.password()).replace("'", "''");
        server.sql("%s ROLE %s LOGIN PASSWORD '%s'".formatted(verb, role, password))
                .update();
    }

    private static boolean lacks(JdbcClient server, String query, String name) {
        return server.sql(query).param(name).query().listOfRows().isEmpty();
    }

    static String password() {
        return RandomSecrets.ofBytes(24);
    }
}
