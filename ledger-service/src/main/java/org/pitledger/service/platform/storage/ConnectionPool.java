package org.pitledger.service.platform.storage;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;
import java.util.Set;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The service's connections to its database, and their transactions. */
@Configuration(proxyBeanMethods = false)
class ConnectionPool {

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource connections(Database database) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(database.runtime().url());
        pool.setUsername(database.runtime().user());
        pool.setPassword(database.runtime().password());
        pool.setExceptionOverride(new ReadOnlyEviction(pool));
        return pool;
    }

    @Bean
    DurableTransactions transactionManager(HikariDataSource connections) {
        return new DurableTransactions(connections);
    }

    /** Where one connection has become read-only, all have. They are replaced, so that the driver looks for the primary. */
    private record ReadOnlyEviction(HikariDataSource pool) implements SQLExceptionOverride {
        /** A write in a read-only transaction; and the use of an unlogged table, such as node, on a standby. */
        private static final Set<String> STATES = Set.of("25006", "0A000");

        @java.lang.Override
        public Override adjudicate(SQLException failure) {
            if (STATES.contains(String.valueOf(failure.getSQLState()))) {
                pool.getHikariPoolMXBean().softEvictConnections();
            }
            return Override.CONTINUE_EVICT;
        }
    }
}
