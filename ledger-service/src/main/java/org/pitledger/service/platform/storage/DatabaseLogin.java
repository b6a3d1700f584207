package org.pitledger.service.platform.storage;

import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** A database's URL and credentials. The user and password are null where the URL carries them. */
public record DatabaseLogin(
        String url, @Nullable String user, @Nullable String password) {

    /** Unpooled connections, for work at start. */
    public DataSource connections() {
        DriverManagerDataSource source = new DriverManagerDataSource(url);
        source.setUsername(user);
        source.setPassword(password);
        return source;
    }

    /** The same server's other database, as another user. */
    public DatabaseLogin to(String database, @Nullable String otherUser, @Nullable String otherPassword) {
        return new DatabaseLogin(address().replaceFirst("[^/]*$", database), otherUser, otherPassword);
    }

    public DatabaseLogin to(String database) {
        return to(database, user, password);
    }

    /** Adds a setting of the driver to the URL, unless the operator has given one there. */
    DatabaseLogin withDefault(String setting, String value) {
        if (url.contains("?" + setting + "=") || url.contains("&" + setting + "=")) {
            return this;
        }
        return new DatabaseLogin(url + (url.contains("?") ? "&" : "?") + setting + "=" + value, user, password);
    }

    /** The URL without the parts that may hold a password. */
    String address() {
        return url.replaceFirst("\\?.*", "").replaceFirst("//[^/]*@", "//");
    }

    @Override
    public String toString() {
        return address();
    }
}
