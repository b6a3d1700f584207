package org.pitledger.service.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitledger.proofs.SigningKey;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.log.backup.Backup;
import org.pitledger.service.log.tree.LogKey;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Database;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.TestKafka;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.TestPostgres;
import org.pitledger.service.testing.ToolRun;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/** Writes a release's folder. Its name keeps it out of the test run: {@code -Dtest=FreezeRelease -Dfreeze=1.0.0}. */
class FreezeRelease {
    private static final String THROWAWAY = "throwaway-test-fixture";

    private final Release release = new Release(System.getProperty("freeze", ""));

    @Test
    void freeze() throws Exception {
        assertThat(release.version()).as("the version, as in -Dfreeze=1.0.0").matches("\\d+\\.\\d+\\.\\d+");
        assertThat(release.folder())
                .as("a frozen release is never rewritten; if this one is not yet published, delete its folder first")
                .doesNotExist();
        try {
            writeWhatIsPublished();
            writeALedger();
            writeWhatOperatorsUse();
        } catch (Exception | AssertionError failure) {
            FileSystemUtils.deleteRecursively(release.folder());
            FileSystemUtils.deleteRecursively(release.operations());
            throw failure;
        }
    }

    private void writeWhatIsPublished() throws IOException {
        for (String folder : List.of("events", "openapi")) {
            FileSystemUtils.copyRecursively(
                    Release.SCHEMAS.resolve(folder), release.schemas().resolve(folder));
        }
        for (Path file : Release.filesIn(Release.SCHEMAS)) {
            if (file.toString().matches(".*\\.(json|yaml)")) {
                Files.copy(file, release.schemas().resolve(file.getFileName()));
            }
        }
        FileSystemUtils.copyRecursively(Release.RESOURCES.resolve(Release.MIGRATIONS), release.migrations());
        FileSystemUtils.copyRecursively(Release.RESOURCES.resolve(Release.LAYOUTS), release.layouts());
        Files.write(release.names(), PublishedNames.ofThisVersion());
    }

    private void writeALedger() throws Exception {
        TestLedger ledger = TestLedger.on((folder, roles, superuser) -> {
            folder.replace(OwnerToken.FILE, "pit_" + THROWAWAY + "\n");
            folder.replace("access.key", THROWAWAY + "\n");
            folder.replace(
                    LogKey.SECRET_FILE,
                    SigningKey.generate("pitledger/" + THROWAWAY, new SecureRandom())
                                    .secretText()
                            + "\n");
        });
        try (ledger) {
            ledger.folder().replace(SmallRoom.TOKEN_FILE, SmallRoom.playOn(ledger) + "\n");
            writeWhatUsersKeep(ledger);
        }
        writeWhatIsStored(ledger);
    }

    private void writeWhatUsersKeep(TestLedger ledger) throws IOException {
        Files.writeString(release.events(), Hands.lines(SmallRoom.events()));
        Files.writeString(
                release.verdicts(),
                intact(ledger.replay("verify", "--format=json")).out());
        assertThat(Files.readString(release.events()))
                .contains("premium-holdem", "open-stud", "two-card-poker", "five-card-pursuit");
        Files.write(
                release.evidence(),
                ledger.owner().get("/rounds/" + SmallRoom.AMENDED + "/evidence").body());
        Files.write(
                release.answers(),
                SmallRoom.QUESTIONS.stream()
                        .map(path -> JsonMapper.shared()
                                .createObjectNode()
                                .put("get", path)
                                .set("answer", ledger.owner().get(path).ok())
                                .toString())
                        .toList());
        intact(ToolRun.of(
                Map.of("PITLEDGER_TOKEN", ledger.ownerToken()),
                "audit",
                "--server=" + ledger.address(),
                "--key=" + ledger.folder().resolve(LogKey.PUBLIC_FILE),
                "--save=" + release.checkpoint(),
                "--export=" + release.export()));
    }

    private void writeWhatIsStored(TestLedger stopped) throws IOException, SQLException {
        FileSystemUtils.copyRecursively(stopped.folder().path(), release.dataFolder());
        for (Path file : Release.filesIn(release.dataFolder())) {
            if (file.toString().endsWith(".password")) {
                Files.delete(file);
            }
        }
        try (var rows = new StoredRows(release, stopped.superuser())) {
            rows.write();
        }
    }

    private void writeWhatOperatorsUse() throws IOException, SQLException {
        Files.createDirectories(release.operations());
        Files.write(release.settings(), PublishedSettings.inTheManual());
        try (var kafka = new TestKafka();
                var ledger = TestLedger.fresh(Map.of("spring.kafka.bootstrap-servers", kafka.address()))) {
            ledger.awaitCurrent();
            Files.write(release.meters(), PublishedMeters.in(Meters.of(ledger.owner())));
        }
        DataFolder folder = DataFolder.at(TestPostgres.newFolder());
        try (EmbeddedPostgres server = EmbeddedPostgres.start(folder)) {
            DatabaseLogins logins = DatabaseLogins.provide(server.superuser(), Database.EMBEDDED_NAME, folder);
            FileSystemUtils.copyRecursively(release.dataFolder(), folder.path());
            try (var rows = new StoredRows(release, server.superuser().to(Database.EMBEDDED_NAME))) {
                rows.load(logins);
            }
            Backup.make(folder, release.backup(), Clock.systemUTC());
        }
    }

    private static ToolRun intact(ToolRun run) {
        assertThat(run.status()).as(run::toString).isIn(0, 1);
        return run;
    }
}
