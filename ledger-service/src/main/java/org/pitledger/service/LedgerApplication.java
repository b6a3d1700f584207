package org.pitledger.service;

import com.zaxxer.hikari.HikariDataSource;
import java.time.Clock;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.spring.messaging.unitofwork.SpringTransactionManager;
import org.pitledger.service.platform.storage.Database;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.transaction.PlatformTransactionManager;

/** What every feature shares. Axon is wired by hand, without its starter, which would report usage to its vendor. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableScheduling
class LedgerApplication {

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource connections(Database database) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(database.runtime().url());
        pool.setUsername(database.runtime().user());
        pool.setPassword(database.runtime().password());
        return pool;
    }

    @Bean
    TransactionManager axonTransactions(PlatformTransactionManager transactions) {
        return new SpringTransactionManager(transactions);
    }

    /** Timing each security filter costs more than running it. */
    @Bean
    SecurityObservationSettings securityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }
}
