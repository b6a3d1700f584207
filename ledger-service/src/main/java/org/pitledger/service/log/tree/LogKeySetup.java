package org.pitledger.service.log.tree;

import java.nio.file.Files;
import org.pitledger.service.platform.storage.DataFolder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Makes the key at the first start, and never for a log that already has one. */
@Configuration(proxyBeanMethods = false)
class LogKeySetup {
    @Bean
    LogKey logKey(DataFolder folder, JdbcClient database) {
        boolean sealed = database.sql("SELECT count(seal) > 0 FROM log_head")
                .query(Boolean.class)
                .single();
        if (sealed && Files.notExists(folder.resolve(LogKey.SECRET_FILE))) {
            throw LogKey.missingIn(folder);
        }
        return LogKey.in(folder);
    }
}
