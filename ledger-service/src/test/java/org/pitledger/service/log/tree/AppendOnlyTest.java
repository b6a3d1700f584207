package org.pitledger.service.log.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Database;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.TestPostgres;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

class AppendOnlyTest {
    private static final List<String> CHANGES =
            List.of("UPDATE log_entry SET seq = seq", "DELETE FROM log_entry", "TRUNCATE log_entry");

    private final TestLedger ledger = TestLedger.shared();

    @Test
    void theTriggersRefuseEvenTheSuperuser() {
        CHANGES.forEach(change -> assertThatThrownBy(
                        () -> ledger.asSuperuser().sql(change).update())
                .rootCause()
                .hasMessageContaining("log_entry is append-only"));
    }

    @Test
    void theServicesRoleMayNeitherChangeTheLogNorLiftTheTriggers() {
        JdbcClient service = ledger.bean(JdbcClient.class);

        Stream.concat(
                        CHANGES.stream(),
                        Stream.of("DELETE FROM log_node", "ALTER TABLE log_entry DISABLE TRIGGER append_only"))
                .forEach(change -> assertThatThrownBy(() -> service.sql(change).update())
                        .rootCause()
                        .hasMessageMatching("(?s).*(permission denied|must be owner).*"));
    }

    @Test
    void onlyARoleThatMayDoMoreIsWarnedOf() {
        assertThat(new DatabaseRoleCheck(ledger.bean(JdbcClient.class)).overreaching())
                .isEmpty();
        assertThat(new DatabaseRoleCheck(ledger.asSuperuser()).overreaching()).isPresent();
    }

    @Test
    void theScriptForAnOutsideDatabaseMakesRolesThatMigrateAndAreNotWarnedOf() throws IOException {
        DatabaseLogin server = TestPostgres.superuser();
        String script =
                Files.readString(Path.of(System.getProperty("pitledger.checkout"), "deploy", "postgres-roles.sql"))
                        + "ALTER ROLE pitledger PASSWORD 'a'; ALTER ROLE pitledger_migrator PASSWORD 'b';";
        new ResourceDatabasePopulator(new ByteArrayResource(
                        script.replace("pitledger", "scripted").getBytes(UTF_8)))
                .execute(server.connections());
        var settings = new StandardEnvironment();
        settings.getPropertySources()
                .addFirst(new MapPropertySource(
                        "test",
                        Map.of(
                                "spring.datasource.url",
                                server.to("scripted", null, null).url(),
                                "spring.datasource.username",
                                "scripted",
                                "spring.datasource.password",
                                "a",
                                "spring.flyway.user",
                                "scripted_migrator",
                                "spring.flyway.password",
                                "b")));

        try (Database database = Database.open(settings, DataFolder.at(TestPostgres.newFolder()))) {
            JdbcClient service = JdbcClient.create(database.runtime().connections());
            assertThat(service.sql("SELECT size FROM log_head")
                            .query(Long.class)
                            .single())
                    .isZero();
            assertThat(new DatabaseRoleCheck(service).overreaching()).isEmpty();
        }
    }
}
