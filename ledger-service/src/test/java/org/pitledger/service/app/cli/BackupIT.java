package org.pitledger.service.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pitledger.proofs.SigningKey;
import org.pitledger.service.Ledger;
import org.pitledger.service.log.projections.LedgerStatus;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Ports;
import org.pitledger.service.platform.storage.StartFailure;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.TestPostgres;
import org.pitledger.service.testing.ToolRun;
import org.springframework.jdbc.core.simple.JdbcClient;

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
    void aTrialIsAuditedAndReadButNeverAppendsSignsOrReachesKafka() throws IOException, InterruptedException {
        Path copy = TestPostgres.newFolder();
        assertThat(ledger(0, "restore", BACKUP, "--data", copy, "--trial")).contains("records and signs nothing");
        // A busy ledger's backup holds entries that its checkpoint does not cover yet.
        Files.copy(BEFORE, copy.resolve("log.checkpoint"), StandardCopyOption.REPLACE_EXISTING);
        String nowhere = "127.0.0.1:" + Ports.freeOnLoopback();
        Map<String, Object> theRealOnes = Map.of(
                "server.port",
                0,
                "spring.datasource.url",
                "jdbc:postgresql://" + nowhere + "/real",
                "spring.kafka.bootstrap-servers",
                nowhere);

        try (Ledger trial = Ledger.start(DataFolder.at(copy), theRealOnes)) {
            Api owner = owner(trial);
            JdbcClient.StatementSpec stored =
                    trial.beans().getBean(JdbcClient.class).sql("SELECT count(*) FROM log_entry");
            long size = stored.query(Long.class).single();
            assertThat(audit(trial, BEFORE)).returns(0, ToolRun::status);
            assertThat(owner.get("/reports/table-pnl?from=2026-03-01&to=2026-03-31&format=csv")
                            .status())
                    .isEqualTo(200);
            owner.send(Hands.round("fork").events()).problem(409, "trial");
            owner.post("/tokens", "{\"name\":\"T08\",\"role\":\"table\"}").problem(409, "trial");

            assertThat(stored.query(Long.class).single()).isEqualTo(size);
            assertThat(owner.get("/log/checkpoint").body()).isEqualTo(Files.readAllBytes(BEFORE));
            assertThat(Meters.of(owner).names()).noneMatch(name -> name.contains("kafka_reachable"));
            assertThat(owner.unchecked("GET", "/actuator/health/readiness", null, null)
                            .status())
                    .isEqualTo(503);
        }
        assertThat(copy.resolve("log.checkpoint")).hasSameBinaryContentAs(BEFORE);
        assertThat(ledger(2, "accept-restore", "--data", copy, "--reason", "Fire", "--new-key"))
                .contains("is a trial");
        assertThat(ledger(2, "restore", BACKUP, "--data", ORIGINAL, "--replace", "--trial"))
                .contains("holds a real ledger");
    }

    @Test
    void aMissingOrForeignSecretStopsTheStartAndIsNeverMadeAnewUnasked() throws IOException {
        Path copy = TestPostgres.newFolder();
        ledger(0, "restore", BACKUP, "--data", copy);
        Path password = copy.resolve("postgres.password");
        Path accessKey = copy.resolve("access.key");
        Path publicKey = copy.resolve("log.vkey");

        Files.writeString(password, "another ledger's");
        assertRefusesToStart(copy, password + " is not this database's");
        assertThat(ledger(2, "new-secret", "postgres.password", "--data", copy)).contains("is there already");
        Files.delete(password);
        assertRefusesToStart(copy, password + " is missing", "new-secret postgres.password");
        ledger(0, "new-secret", "postgres.password", "--data", copy);

        Files.writeString(
                publicKey,
                SigningKey.generate("other", new SecureRandom()).verifierKey().text());
        assertRefusesToStart(copy, publicKey + " is not the public half");
        Files.delete(publicKey);

        Files.delete(accessKey);
        assertRefusesToStart(copy, accessKey + " is missing", "voids every user and token");
        ledger(0, "new-secret", "access.key", "--data", copy);

        try (Ledger mended = start(copy)) {
            assertThat(publicKey).hasSameTextualContentAs(KEY);
            owner(mended).get("/rounds/kept").ok();
            assertThat(new Api(mended.address(), tablesToken)
                            .send(Hands.round("next").events())
                            .status())
                    .isEqualTo(401);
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

    private static void assertRefusesToStart(Path folder, String... words) {
        assertThatThrownBy(() -> start(folder))
                .isInstanceOfSatisfying(
                        StartFailure.class,
                        refusal -> assertThat(refusal.isTemporary()).isFalse())
                .hasMessageContainingAll(words);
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
