package org.pitledger.service.log.tree;

import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Warns where the service's database role could change the log, which it never needs to. */
@Component
class DatabaseRoleCheck implements InitializingBean {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseRoleCheck.class);

    private final JdbcClient database;

    DatabaseRoleCheck(JdbcClient database) {
        this.database = database;
    }

    @Override
    public void afterPropertiesSet() {
        overreaching()
                .ifPresent(role -> LOG.warn(
                        "The database role {} may change or remove log entries. Run the service as a role that may only"
                                + " read and add them; deploy/postgres-roles.sql makes one.",
                        role));
    }

    Optional<String> overreaching() {
        return database.sql("""
                        SELECT current_user FROM pg_class
                        WHERE oid = 'log_entry'::regclass
                          AND (pg_has_role(relowner, 'MEMBER')
                               OR has_any_column_privilege(oid, 'UPDATE')
                               OR has_table_privilege(oid, 'DELETE, TRUNCATE, TRIGGER'))""").query(String.class).optional();
    }
}
