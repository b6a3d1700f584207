package org.pitledger.service.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pitledger.service.Ledger;
import org.pitledger.service.log.projections.LedgerStatus;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestPostgres;
import org.pitledger.service.testing.ToolRun;

/** A ledger records a round, is backed up while it runs, and records another. */
class BackupIT {

    private static final Path SAFE = TestPostgres.newFolder();
    private static final Path ORIGINAL = TestPostgres.newFolder().resolve("card room");
    private static final Path BACKUP = SAFE.resolve("night.zip");
    private static final Path BEFORE = SAFE.resolve("before.checkpoint");
    private static final Path AFTER = SAFE.resolve("after.checkpoint");
    private static final Path KEY = SAFE.resolve("log.vkey");

    private static String ownersToken;
    private static String tablesToken;

    @BeforeAll
    static void backUpARunningLedger() throws IOException {
        try (Ledger ledger = start(ORIGINAL)) {
            ownersToken = Files.readString(ORIGINAL.resolve("owner.token")).strip();
            Files.copy(ORIGINAL.resolve("log.vkey"), KEY);
            Api owner = owner(ledger);
            owner.send(Hands.round("kept").events()).ok();
            Files.write(BEFORE, owner.get("/log/checkpoint").body());
            tablesToken = owner.post("/tokens", "{\"name\":\"T07\",\"role\":\"table\"}")
                    .ok()
                    .get("token")
                    .asString();
            ledger(0, "backup", BACKUP, "--data", ORIGINAL);
            owner.send(Hands.round("later").events()).ok();
            Files.write(AFTER, owner.get("/log/checkpoint").body());
        }
    }

    @Test
    void restoredElsewhereItPassesAnAuditSinceBeforeItAndFailsOneSinceAfter() throws InterruptedException {
        Path spare = TestPostgres.newFolder().resolve("spare");
        ledger(0, "restore", BACKUP, "--data", spare);

        try (Ledger restored = start(spare)) {
            assertThat(audit(restored, BEFORE)).returns(0, ToolRun::status);
            assertThat(audit(restored, AFTER)).returns(3, ToolRun::status);
            assertThat(owner(restored).get("/rounds").ok().findValuesAsString("round"))
                    .containsExactly("kept");
            new Api(restored.address(), tablesToken)
                    .send(Hands.round("next").events())
                    .ok();
        }
    }

    @Test
    void restoredOverItsOwnLedgerItRecordsNothingUntilTheLossIsOnTheRecord() throws InterruptedException {
        assertThat(ledger(2, "restore", BACKUP, "--data", ORIGINAL)).contains("--replace");
        assertThat(ledger(0, "restore", BACKUP, "--data", ORIGINAL, "--replace"))
                .contains("had signed 13 more", "postgres.replaced-");
        try (Ledger halted = start(ORIGINAL)) {
            owner(halted).send(Hands.round("later").events()).problem(503, "log-halted");
        }

        ledger(0, "accept-restore", "--data", ORIGINAL, "--reason", "The disk failed.");

        try (Ledger resumed = start(ORIGINAL)) {
            owner(resumed).send(Hands.round("later").events()).ok();
            ToolRun audit = audit(resumed, BEFORE);
            assertThat(audit.out()).as(audit::toString).contains("The disk failed.");
        }
    }

    @Test
    void aCheckpointThatCameByMailShowsWhatTheBackupLacks() throws IOException {
        String mailed = Files.readString(AFTER).replace("\n", " \r\n");
        Path saved = Files.writeString(SAFE.resolve("mailed.txt"), mailed, StandardCharsets.UTF_16);

        assertThat(ledger(0, "restore", BACKUP, "--data", TestPostgres.newFolder(), "--checkpoint", saved))
                .contains("had signed 13 more");
    }

    @Test
    void itIsPrivateAndReplacesNoFile() throws IOException {
        assertThat(Files.getPosixFilePermissions(BACKUP)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(ledger(2, "backup", BACKUP, "--data", ORIGINAL)).contains("is there already");
    }

    @Test
    void aCutOffFileOrAnotherKindOfFileLeavesNoLedgerBehind() throws IOException {
        byte[] whole = Files.readAllBytes(BACKUP);
        Path cut = Files.write(SAFE.resolve("cut.zip"), Arrays.copyOf(whole, whole.length * 2 / 3));
        Path spare = TestPostgres.newFolder();

        assertThat(ledger(2, "restore", KEY, "--data", spare)).contains("was not restored");
        assertThat(ledger(2, "restore", cut, "--data", spare)).contains("was not restored");

        assertThat(spare).isDirectoryNotContaining("glob:**/{postgres,postgres.restoring,log.key}");
    }

    @Test
    void anotherLedgersFolderIsRefused() throws IOException {
        Path other = TestPostgres.newFolder();
        Files.writeString(other.resolve("log.vkey"), "another key");

        assertThat(ledger(2, "restore", BACKUP, "--data", other)).contains("another key than the backup's");
    }

    private static Ledger start(Path folder) {
        return Ledger.start(DataFolder.at(folder), Map.of("server.port", 0, "spring.datasource.url", ""));
    }

    private static Api owner(Ledger ledger) {
        return new Api(ledger.address(), ownersToken);
    }

    private static ToolRun audit(Ledger ledger, Path since) throws InterruptedException {
        assertThat(ledger.beans().getBean(LedgerStatus.class).awaitCurrent(Duration.ofMinutes(2)))
                .isTrue();
        return ToolRun.audit(owner(ledger), KEY, since);
    }

    private static String ledger(int status, Object... words) {
        var said = new StringWriter();
        int ended = LedgerCommand.commandLine()
                .setOut(new PrintWriter(said, true))
                .setErr(new PrintWriter(said, true))
                .execute(Stream.of(words).map(String::valueOf).toArray(String[]::new));
        assertThat(ended).as(said::toString).isEqualTo(status);
        return said.toString();
    }
}
