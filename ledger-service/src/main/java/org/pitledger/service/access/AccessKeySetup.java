package org.pitledger.service.access;

import org.pitledger.service.log.Log;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.RandomSecrets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Makes the access key at the first start, and later only when the operator asks. */
@Configuration(proxyBeanMethods = false)
public class AccessKeySetup {
    public static final String FILE = "access.key";

    private static final Logger LOG = LoggerFactory.getLogger(AccessKeySetup.class);

    /** The folder's key, which is made if there is none. */
    public static String provideIn(DataFolder folder) {
        return folder.keep(FILE, () -> RandomSecrets.ofBytes(32));
    }

    /** Where the whole folder is wrong, the log's key is refused first. */
    @Bean
    @DependsOn("logKey")
    AccessKey accessKey(DataFolder folder, Log log, JdbcClient database) {
        if (log.size() > 0) {
            folder.requireSecret(FILE, "voids every user and token");
        }
        var key = new AccessKey(provideIn(folder));
        // Only a warning: a key that was changed on purpose looks the same until it has sealed something.
        if (database.sql("SELECT coalesce(bool_and(key_id <> ?), false) FROM credential")
                .param(key.id())
                .query(Boolean.class)
                .single()) {
            LOG.warn(
                    "No user or token in the database was made with {}, so none works. Unless that key is meant to be"
                            + " new, put back this ledger's own.",
                    folder.resolve(FILE));
        }
        return key;
    }
}
