package org.pitledger.service.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitledger.service.Ledger;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.log.backup.BackupRestore;
import org.pitledger.service.log.projections.LedgerStatus;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.TestPostgres;
import org.pitledger.service.testing.ToolRun;
import org.pitledger.service.testing.Visitor;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The second promise: what users stored with a release opens whole in this one, and its proofs still verify. */
class StoredLedgerIT {
    private static final String RELEASES = "org.pitledger.service.releases.Release#all";
    /** Sentences for people may be reworded, and a start may add entries of its own. */
    private static final Set<String> FREE_TO_CHANGE = Set.of("why", "detail", "asOf");

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsLedgerOpensAnswersAlikeAndGoesOn(Release release) throws Exception {
        try (TestLedger ledger = open(release)) {
            ledger.awaitCurrent();
            assertAnswersAlike(release, ledger.owner());
            assertSameVerdicts(release, ledger.replay("verify", "--format=json"));
            assertThat(ledger.owner().get("/log/entries?start=0&count=1000").text())
                    .startsWith(Files.readString(release.export()));

            String token = Files.readString(release.dataFolder().resolve(SmallRoom.TOKEN_FILE));
            assertThat(ledger.as(token.strip()).get("/me").text()).contains(SmallRoom.USER);
            assertThat(new Visitor(ledger.address()).signIn(SmallRoom.USER, SmallRoom.PASSWORD))
                    .isEqualTo("/");
            assertThat(ledger.owner().get("/names").ok().findValuesAsString("id"))
                    .contains("T01", "T02", "T03", "T04", "T07");
            JsonNode resent =
                    ledger.owner().sendLines(Files.readString(release.events())).ok();
            assertThat(resent.path("accepted").asInt()).isZero();

            ledger.rebuild();
            assertAnswersAlike(release, ledger.owner());

            ledger.record(Hands.round("after-the-upgrade").events());
            assertIntact(ToolRun.audit(ledger.owner(), release.key(), release.checkpoint()));
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsBackupIsRestoredWhole(Release release) throws Exception {
        DataFolder folder = DataFolder.at(TestPostgres.newFolder());
        assertThat(BackupRestore.into(folder, release.backup(), release.checkpoint())
                        .lacking())
                .isZero();

        try (Ledger ledger = Ledger.start(folder, Map.of("server.port", 0, "spring.datasource.url", ""))) {
            var owner = new Api(
                    ledger.address(),
                    Files.readString(folder.resolve(OwnerToken.FILE)).strip());
            assertThat(ledger.beans().getBean(LedgerStatus.class).awaitCurrent(Duration.ofMinutes(2)))
                    .isTrue();
            assertAnswersAlike(release, owner);
            assertIntact(ToolRun.audit(owner, release.key(), release.checkpoint()));
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsExportStillPassesAnAudit(Release release) {
        assertIntact(ToolRun.of(
                Map.of(),
                "audit",
                "--file=" + release.export(),
                "--checkpoint=" + release.checkpoint(),
                "--key=" + release.key()));
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsEvidenceStillProvesTheAmendedRound(Release release) {
        ToolRun proof = ToolRun.of(Map.of(), "prove", release.evidence().toString(), "--key=" + release.key());

        assertThat(proof.status()).as(proof::toString).isZero();
        assertThat(proof.out()).containsSubsequence(SmallRoom.AMENDED, "mispaid", "correct");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsEventFileReplaysToTheVerdictsAsSent(Release release) throws IOException {
        ToolRun replay = ToolRun.of(Map.of(), "verify", release.events().toString(), "--format=json");

        assertThat(replay.out().lines().map(JsonMapper.shared()::readTree))
                .map(round -> List.of(round.path("round"), round.path("verdict")))
                .containsExactlyInAnyOrderElementsOf(lines(release.verdicts()).stream()
                        .map(round -> List.of(
                                round.path("round"),
                                round.path(round.has("originalVerdict") ? "originalVerdict" : "verdict")))
                        .toList());
    }

    private static TestLedger open(Release release) throws Exception {
        return TestLedger.on((folder, roles, superuser) -> {
            FileSystemUtils.copyRecursively(release.dataFolder(), folder.path());
            try (var rows = new StoredRows(release, superuser)) {
                rows.load(roles);
            }
        });
    }

    private static void assertAnswersAlike(Release release, Api owner) throws IOException {
        for (JsonNode kept : lines(release.answers())) {
            String path = kept.path("get").asString();
            assertStillHolds(kept.path("answer"), owner.get(path).ok(), path + " ");
        }
    }

    private static void assertSameVerdicts(Release release, ToolRun replay) throws IOException {
        assertIntact(replay);
        JsonMapper json = JsonMapper.shared();
        assertStillHolds(
                json.createArrayNode().addAll(lines(release.verdicts())),
                json.createArrayNode()
                        .addAll(replay.out().lines().map(json::readTree).toList()),
                "verdicts ");
    }

    /** Later releases may add fields, and nothing else. */
    private static void assertStillHolds(JsonNode then, JsonNode now, String place) {
        if (then.isObject()) {
            then.propertyNames().stream()
                    .filter(name -> !FREE_TO_CHANGE.contains(name))
                    .forEach(name -> assertStillHolds(then.get(name), now.path(name), place + "/" + name));
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int i = 0; i < then.size(); i++) {
                assertStillHolds(then.get(i), now.get(i), place + "/" + i);
            }
        } else {
            assertThat((Object) now).as(place).isEqualTo(then);
        }
    }

    private static void assertIntact(ToolRun run) {
        assertThat(run.status()).as(run::toString).isIn(0, 1);
    }

    private static List<JsonNode> lines(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(JsonMapper.shared()::readTree)
                .toList();
    }
}
