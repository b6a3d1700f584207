package org.pitledger.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitledger.service.testing.Programs;
import org.pitledger.service.testing.TestPostgres;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Which programs run the embedded database. */
class PostgresProgramsIT {
    private final DataFolder folder = DataFolder.at(TestPostgres.newFolder());

    @Test
    void anEarlierReleasesProgramsAreReplacedAndAnotherMajorVersionIsRefused() throws IOException {
        Files.createDirectories(folder.resolve("postgres-17.5/bin"));
        Files.createDirectories(folder.resolve("postgres-programs-0123abcd/bin"));

        try (var server = EmbeddedPostgres.start(folder, new StandardEnvironment())) {
            assertThat(query(server, "SELECT current_setting('server_version_num')::int > 170005"))
                    .isEqualTo("t");
        }
        assertThat(folder.path()).isDirectoryNotContaining("glob:**/postgres-{17.5,programs-0123abcd}");

        Path version = Files.writeString(folder.resolve("postgres/PG_VERSION"), "16\n");
        assertThatThrownBy(() -> EmbeddedPostgres.start(folder, new StandardEnvironment()))
                .isInstanceOf(StartFailure.class)
                .hasMessageContainingAll(
                        version.toString(), "needs PostgreSQL 16", "version 17", "PITLEDGER_POSTGRES_BIN");
    }

    @Test
    void theSystemsProgramsRunItAndTheirOtherServersAreLeftAlone() throws IOException {
        Path bin = SystemPostgres.programs();
        try (var other = SystemPostgres.primary();
                var server = EmbeddedPostgres.start(folder, programsIn(bin))) {
            assertThat(query(server, "SELECT setting FROM pg_config WHERE name = 'BINDIR'"))
                    .isEqualTo(bin.toString());
            assertThat(server.restartIfDead()).isFalse();
            assertThat(EmbeddedPostgres.runningIn(folder)).contains(server.superuser());

            PostgresProcesses.of(folder).endAll();

            assertThat(server.restartIfDead()).isTrue();
            assertThat(query(server, "SELECT 'mine'")).isEqualTo("mine");
            assertThat(other.sql("SELECT 'other'").query(String.class).single()).isEqualTo("other");
        }
        assertThat(folder.resolve("postgres/postmaster.pid")).doesNotExist();
    }

    @Test
    void aServerIsStillKnownOnceAnUpgradeHasReplacedItsProgram() throws IOException {
        Path program =
                Files.copy(Programs.require("sleep"), TestPostgres.newFolder().resolve("postgres"));
        Path cluster = Files.createDirectory(folder.resolve("postgres"));
        Process server = new ProcessBuilder(program.toString(), "600")
                .directory(cluster.toFile())
                .start();
        try {
            Files.delete(program);

            assertThat(PostgresProcesses.of(folder).include(Long.toString(server.pid())))
                    .isTrue();
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void aFolderWithoutTheProgramsIsRefused() {
        assertThatThrownBy(() -> EmbeddedPostgres.start(folder, programsIn(folder.resolve("bin"))))
                .isInstanceOf(StartFailure.class)
                .hasMessageContainingAll(folder.resolve("bin/postgres").toString(), "PITLEDGER_POSTGRES_BIN");
    }

    private static StandardEnvironment programsIn(Path bin) {
        var settings = new StandardEnvironment();
        settings.getPropertySources()
                .addFirst(
                        new SystemEnvironmentPropertySource("test", Map.of("PITLEDGER_POSTGRES_BIN", bin.toString())));
        return settings;
    }

    private static String query(EmbeddedPostgres server, String sql) {
        return JdbcClient.create(server.superuser().connections())
                .sql(sql)
                .query(String.class)
                .single();
    }
}
