package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorrectedRoundsTest {
    private static final String ANTE_PUSHES = "'type':'WagerSettled','seat':3,'wager':'ante','netCents':0";
    private static final String EXPORT = export(8, ANTE_PUSHES, "second");

    @TempDir
    Path folder;

    @Test
    void anExportIsRestatedHoweverItIsSavedOrGiven() throws IOException {
        Path plain = Files.writeString(folder.resolve("log.jsonl"), EXPORT);
        Path wide = Files.writeString(folder.resolve("wide.jsonl"), EXPORT.replace("\n", "\r\n"), UTF_16);
        var zipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(zipped)) {
            out.write(EXPORT.getBytes(UTF_8));
        }

        Run run = Run.of("verify", plain, "--format", "json");

        assertThat(run.verdicts()).containsExactly("R2 correct", "R1 correct");
        assertThat(run.out()).containsOnlyOnce("\"originalVerdict\":\"mispaid\"");
        assertThat(run.status()).isZero();
        assertThat(Run.of("verify", wide, "--format", "json")).isEqualTo(run);
        assertThat(Run.of("verify", plain, plain, "--format", "json")).isEqualTo(run);
        assertThat(Run.fed(zipped.toByteArray(), "verify", "-", "--format", "json"))
                .isEqualTo(run);
    }

    @Test
    void everyFormatKeepsTheOriginalVerdictInSight() {
        assertThat(Run.fed(EXPORT, "verify", "-").out()).contains("R1  correct", "as first recorded, it was mispaid");
        assertThat(Run.fed(EXPORT, "verify", "-", "--round", "R1", "--format", "csv")
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(3)
                .allMatch(row -> row.startsWith("R1,correct,") && row.endsWith(",mispaid"));
        assertThat(Run.fed(EXPORT, "show", "R1", "--file", "-").out())
                .containsSubsequence("Verdict: mispaid", "approved by second", "Verdict: correct");
    }

    @Test
    void anApprovalByTheProposerCountsForNothingAndIsReported() {
        Run run = Run.fed(export(8, ANTE_PUSHES, "first"), "verify", "-", "--format", "json");

        assertThat(run.verdicts()).contains("R1 mispaid");
        assertThat(run.err()).contains("entry 25 approves correction R1.1 in the name of the person who proposed it");
    }

    @Test
    void aRoundThatWasMovedIsFoundAtItsNewTable() {
        String moved = export(0, "'type':'RoundOpened','table':'T09','dealer':'D1','game':'premium-holdem'", "second");

        assertThat(Run.fed(moved, "verify", "-", "--table", "T09", "--format", "json")
                        .verdicts())
                .containsExactly("R1 mispaid");
        assertThat(Run.fed(moved, "verify", "-", "--table", "T07", "--format", "json")
                        .verdicts())
                .containsExactly("R2 correct");
    }

    @Test
    void entriesThatCannotBeOfOneLogAreRefusedAndNeverCountedTwice() {
        String settlementAgain = Hands.lines(EXPORT, 8, 9).replace("\"index\":8", "\"index\":99");
        String inPlaceOfTheOpening = EXPORT.replace("\"index\":3,", "\"index\":0,");
        String beforeTheOpening = EXPORT.replace("\"index\":0,", "\"index\":99,");

        Run.fed(EXPORT.strip() + "\n" + settlementAgain, "verify", "-").assertRefused(":27: entry 99 does not fit");
        Run.fed(inPlaceOfTheOpening, "verify", "-").assertRefused(":4: entry 0 does not fit");
        Run.fed(beforeTheOpening, "verify", "-").assertRefused(":2: entry 1 does not fit");
    }

    @Test
    void aCorrectionWithoutItsRoundIsRefused() {
        Run.fed(Hands.lines(EXPORT, 12, 26), "verify", "-").assertRefused("the start of R1", "from its first entry");
    }

    @Test
    void aLedgerThatKeepsQuietAboutACorrectionIsFoundOut() throws IOException {
        try (var ledger = new MockLedger()) {
            ledger.log.addAll(EXPORT.lines().toList());

            Run.of("verify", "--server", ledger.url()).assertRefused("log entry 24", "not announced");
        }
    }

    /** R1 is overpaid and R2 is not; then one of R1's events is replaced. */
    private static String export(int seq, String fact, String approver) {
        String edit = "{'action':'replace','seq':" + seq + ",'event':"
                + Hands.event("R1", seq, fact).strip() + "}";
        String corrections = Hands.stream(
                "_corrections.R1",
                "'type':'AmendmentProposed','number':1,'edits':[" + edit + "],'reason':'Mistyped.','person':'first'",
                "'type':'CorrectionApproved','number':1,'person':'" + approver + "'");
        return String.join("\n", Hands.entries(Hands.kingsAgainstTwos("R1", 1000) + Hands.pushed("R2") + corrections))
                + "\n";
    }
}
