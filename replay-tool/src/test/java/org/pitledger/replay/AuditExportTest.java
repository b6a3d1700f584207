package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.AccountingFact.DayTotals;

class AuditExportTest {
    private static final Path KEY = SignedLog.keyFile();
    private static final String OPEN_ROUND = Hands.lines(Hands.pushed("R-9"), 0, 7);

    @Test
    void aFloorsExportPassesWithTheVerdictsThatVerifyGives() {
        Run run = audit(new SignedLog(Hands.FLOOR));

        String totals = Run.fed(Hands.FLOOR, "verify", "-")
                .out()
                .lines()
                .filter(line -> line.startsWith("300 rounds"))
                .findFirst()
                .orElseThrow();
        assertThat(run.out()).contains(totals, "none were compared", "The audit passes");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void anAmendmentLongAfterTheRoundRestatesItsVerdict() {
        Run run = audit(new SignedLog(
                Hands.kingsAgainstTwos("R-1", 10_00) + Hands.pushed("R-2") + SignedLog.anteAmended("R-1", "sim-2")));

        assertThat(run.out())
                .contains(
                        "2 rounds: 2 correct",
                        "as amended, in 1 round",
                        "Round R-1 was amended from mispaid to correct.");
        assertThat(run.status()).isZero();
    }

    @Test
    void aChangedEntryIsPlacedAfterTheLastCheckpointThatStillMatches() {
        var log = new SignedLog(Hands.pushed("R-1") + Hands.pushed("R-2"));
        List<String> lines = log.withholding();
        lines.set(20, lines.get(20).replace("\"netCents\":0", "\"netCents\":1"));

        assertFails(
                audit(lines, log, "--since", saved(new SignedLog(Hands.pushed("R-1")).note())),
                "among the entries 12 to 23");
        assertFails(audit(lines.subList(0, 19), log), "Entry 19 and all after it are missing");
    }

    @Test
    void aForkThatIsShorterThanAMatchingCheckpointIsPlacedWithinItsOwnEntries() {
        var log = new SignedLog(Hands.pushed("R-1") + Hands.pushed("R-2") + Hands.pushed("R-3"));
        Path early = saved(new SignedLog(Hands.pushed("R-1")).note());
        Path fork = saved(new SignedLog(Hands.pushed("R-1") + Hands.pushed("R-9")).note());

        assertFails(
                audit(log.withholding(), log, "--since", early, "--since", fork, "--since", saved(log.note())),
                "among the entries 12 to 23",
                "the key has signed two histories");
    }

    @Test
    void whatNoLedgerTakesFailsEvenThoughItIsSigned() {
        String round = Hands.pushed("R-1");

        assertFails(audit(new SignedLog(round + round)), "Entry 12 breaks", "had ended");
        assertFails(audit(new SignedLog(Hands.lines(round, 0, 3) + Hands.lines(round, 4, 12))), "Entry 3 breaks");
        assertFails(audit(new SignedLog(Hands.lines(round, 0, 3) + Hands.lines(round, 2, 12))), "twice");
        assertFails(audit(new SignedLog(round + SignedLog.anteAmended("R-1", "sim-1"))), "the person who proposed it");
    }

    @Test
    void aSignOffThatPinsAWrongTotalFails() {
        String totals = Stream.of(DayTotals.class.getRecordComponents())
                .map(figure -> "'" + figure.getName() + "':0")
                .collect(Collectors.joining(","));
        String signing = "'type':'DaySigned','day':'2026-03-07','logSize':%d,'totals':{" + totals + "}";
        Function<Integer, Run> signedAt = size -> audit(
                new SignedLog(Hands.pushed("R-1") + Hands.stream("_sign-off.2026-03-07", signing.formatted(size))));

        assertThat(signedAt.apply(11).out()).contains("agree in 1 sign-off", "passes");
        assertFails(signedAt.apply(12), "pinned a wrong total: rounds is 0, but the log gives 1");
        assertFails(signedAt.apply(13), "as of a later entry");
    }

    @Test
    void liveCardsAreTakenByTheirHashesAndCounted() {
        var log = new SignedLog(OPEN_ROUND);

        Run run = audit(log.withholding(3, 4, 5), log);

        assertThat(run.out()).contains("Took 3 events with live cards by hash alone", "1 incomplete", "passes");
    }

    @Test
    void anEntryThatIsWithheldTooLongOrWithNoRightFails() {
        List<String> entries = Hands.entries(OPEN_ROUND + Hands.pushed("R-1") + Hands.shift("S-1"));
        var log = new SignedLog(List.copyOf(entries));
        entries.set(21, entries.get(21).replace("05:14:06Z", "05:30:00Z"));
        var later = new SignedLog(entries);

        assertFails(audit(later.withholding(4), later), "Entry 4 is withheld, which is overdue");
        assertFails(audit(log.withholding(15), log), "Entry 15 is withheld, though play in round R-1 is over");
        assertFails(audit(log.withholding(7), log), "Entry 7", "no open round");
        assertFails(audit(log.withholding(20), log), "Entry 20", "no open round");
    }

    @Test
    void anEventOfALaterReleaseIsHashedAndPassedOver() {
        Run run = audit(new SignedLog(Hands.pushed("R-1") + Hands.stream("_later", "'type':'Invented'")));

        assertThat(run.out()).contains("passed over 1 event");
        assertThat(run.status()).isZero();
    }

    @Test
    void anExportAndItsCheckpointMayBeSavedAsWindowsSavesThem() {
        var log = new SignedLog(Hands.pushed("R-1"));
        Path export = SignedLog.saved(String.join("\r\n\r\n", log.withholding()).getBytes(StandardCharsets.UTF_16));
        Path checkpoint = saved("\uFEFF" + log.note().strip().replace("\n", "\r\n"));

        assertThat(Run.of("audit", "--file", export, "--checkpoint", checkpoint, "--key", KEY))
                .isEqualTo(audit(log));
    }

    @Test
    void entriesBeyondTheCheckpointKeepTheAuditFromPassing() {
        var longer = new SignedLog(Hands.pushed("R-1") + Hands.pushed("R-2"));

        Run run = audit(longer.withholding(), new SignedLog(Hands.pushed("R-1")));

        assertThat(run.out()).contains("NOT CHECKED", "12 more", "NOT COMPLETE");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aFailedAuditLeavesTheKeptCheckpointAsItWas() {
        String kept = new SignedLog(Hands.kingsAgainstTwos("R-1", 10_00)).note();
        Path file = saved(kept);
        var rewritten = new SignedLog(Hands.pushed("R-1"));

        assertFails(
                audit(rewritten.withholding(), rewritten, "--since", file, "--save", file), "rewritten", "not written");
        assertThat(file).usingCharset(UTF_8).hasContent(kept);
    }

    @Test
    void theWrongFilesAreRefusedWithTheirCause() {
        var log = new SignedLog(Hands.pushed("R-1"));

        audit(Hands.pushed("R-1").lines().toList(), log).assertRefused("not an export");
        audit(log.withholding(), log, "--since", KEY).assertRefused("not a checkpoint");
        audit(log.withholding(), log, "--save", KEY.resolve("below")).assertRefused("cannot be written");
        audit(log.withholding(), log, "--save", KEY).assertRefused("needs this file");
        Path kept = saved(log.note());
        audit(log.withholding(), log, "--since", kept, "--export", kept).assertRefused("needs this file");
        Run.of("audit", "--key", KEY).assertRefused("either --server");
    }

    @Test
    void aLineACheckpointOrAKeyPastItsLimitIsRefused() {
        Path endless = SignedLog.saved("x".repeat(17 << 20).getBytes(UTF_8));
        Path checkpoint = SignedLog.saved(new SignedLog(OPEN_ROUND).note().getBytes(UTF_8));

        Run.of("audit", "--file", endless, "--checkpoint", checkpoint, "--key", KEY)
                .assertRefused("16 MiB");
        Run.of("audit", "--file", endless, "--checkpoint", endless, "--key", KEY)
                .assertRefused("131,072 bytes");
        Run.of("audit", "--file", endless, "--checkpoint", checkpoint, "--key", endless)
                .assertRefused("4,096 bytes");
    }

    private static Run audit(SignedLog log) {
        return audit(log.withholding(), log);
    }

    private static Run audit(List<String> lines, SignedLog log, Object... more) {
        Path export = saved(String.join("\n", lines) + "\n");
        return Run.of(Stream.concat(
                        Stream.of("audit", "--file", export, "--checkpoint", saved(log.note()), "--key", KEY),
                        Stream.of(more))
                .toArray());
    }

    private static Path saved(String text) {
        return SignedLog.saved(text.getBytes(UTF_8));
    }

    private static void assertFails(Run run, String... words) {
        assertThat(run.out() + run.err()).contains(words).contains("The audit FAILS");
        assertThat(run.status()).isEqualTo(3);
    }
}
