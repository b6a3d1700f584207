package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.SigningKey;
import org.pitledger.schemas.events.Evidence;
import org.pitledger.schemas.events.Evidence.ProvenEntry;
import org.pitledger.schemas.json.Json;

class ProveTest {
    private static final Path KEY = SignedLog.keyFile();
    private static final SignedLog LOG = new SignedLog(Hands.pushed("R-1")
            + Hands.kingsAgainstTwos("R-2", 10_00)
            + Hands.kingsAgainstTwos("R-3", 10_00)
            + Hands.lines(Hands.pushed("R-4"), 0, 7)
            + SignedLog.anteAmended("R-3", "sim-2"));
    private static final int[] LIVE_CARDS = {39, 40, 41};

    @Test
    void aWholeRoundIsProvenAndReplayed() {
        Run run = prove(LOG.proven("R-1"), null);

        assertThat(run.out())
                .contains("Proven: the 12 entries of round R-1", "Verdict: correct", "Only replay audit shows");
        assertThat(run.status()).isZero();
    }

    @Test
    void aMispaidRoundIsProvenAndNeedsAttention() {
        Run run = prove(LOG.proven("R-2"), null);

        assertThat(run.out()).contains("Proven", "overpaid $10");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void anAmendedRoundShowsBothVerdictsAndWhoApproved() {
        Run run = prove(LOG.proven("R-3"), null);

        assertThat(run.out())
                .containsSubsequence("Verdict: mispaid", "Keyed wrongly", "approved by sim-2", "Verdict: correct");
        assertThat(run.status()).isZero();
    }

    @Test
    void anApprovalByTheProposerIsRefusedEvenThoughItIsSigned() {
        var log = new SignedLog(Hands.pushed("R-1") + SignedLog.anteAmended("R-1", "sim-1"));

        assertNotProven(prove(new Evidence(log.note(), log.proven("R-1"), null)), "the person who proposed it");
    }

    @Test
    void leavingOutAnyEventIsNoticed() {
        for (int seq = 0; seq < 12; seq++) {
            List<ProvenEntry> entries = LOG.proven("R-2");
            entries.remove(seq);

            assertNotProven(prove(entries, null), "not whole");
        }
        assertNotProven(prove(List.of(), null), "not whole");
    }

    @Test
    void anEventOfAnotherRoundOrTheSameOneTwiceIsNoticed() {
        List<ProvenEntry> entries = LOG.proven("R-1");
        entries.set(8, LOG.proven("R-2").get(8));
        assertNotProven(prove(entries, null), "not whole");

        entries = LOG.proven("R-1");
        entries.add(LOG.proven("R-2").get(8));
        assertNotProven(prove(entries, null), "belongs to R-2");

        entries.set(12, entries.get(8));
        assertNotProven(prove(entries, null), "twice");
    }

    @Test
    void anOpenRoundIsProvenWithHashesForItsLiveCardsOnlyOnTheLedgersWord() {
        List<ProvenEntry> entries = LOG.proven("R-4", LIVE_CARDS);

        Run run = prove(entries, LOG.openNote("R-4", 7));

        assertThat(run.out()).contains("had not ended", "3 events are still secret", "Verdict: incomplete");
        assertThat(run.status()).isEqualTo(1);
        assertNotProven(prove(entries.subList(0, 6), LOG.openNote("R-4", 7)), "did not vouch");
        assertNotProven(prove(LOG.proven("R-1").subList(0, 7), LOG.openNote("R-4", 7)), "did not vouch");
    }

    @Test
    void anOverpaymentCannotHideBehindItsHash() {
        assertNotProven(prove(LOG.proven("R-2", 20), null), "play is over");
    }

    @Test
    void aForgersOwnKeyOfTheSameNameIsNotTheAuditors() {
        Checkpoint checkpoint = Checkpoint.open(LOG.note(), SignedLog.KEY.verifierKey());
        String forged = checkpoint.sign(SigningKey.generate(checkpoint.origin(), new SecureRandom()));

        assertNotProven(prove(new Evidence(forged, LOG.proven("R-1"), null)), "not signed by the key");
    }

    @Property(tries = 600, seed = "3")
    void oneChangedByteOfAnEntryAProofOrTheCheckpointIsNeverAccepted(
            @ForAll @IntRange(min = 1, max = 4) int number, @ForAll Random random) {
        List<ProvenEntry> entries = LOG.proven("R-" + number, LIVE_CARDS);
        String note = LOG.note();
        int which = random.nextInt(entries.size());
        ProvenEntry entry = entries.get(which);
        List<String> proof = new ArrayList<>(entry.proof());
        int step = random.nextInt(proof.size());
        switch (random.nextInt(3)) {
            case 0 -> entries.set(which, new ProvenEntry(changed(entry.entry(), random), proof));
            case 1 -> {
                proof.set(step, changed(proof.get(step), random));
                entries.set(which, new ProvenEntry(entry.entry(), proof));
            }
            default -> note = changed(note, random);
        }

        assertNotProven(prove(new Evidence(note, entries, number == 4 ? LOG.openNote("R-4", 7) : null)), "");
    }

    @Test
    void evidenceAndKeyMayBeSavedAsWindowsSavesThem() {
        String pretty = Json.MAPPER
                .writerWithDefaultPrettyPrinter()
                .writeValueAsString(new Evidence(LOG.note(), LOG.proven("R-1"), null));
        Path key = SignedLog.saved((SignedLog.KEY.verifierKey().text() + "\r\n").getBytes(StandardCharsets.UTF_16));

        Run run = Run.fed(
                ("\uFEFF" + pretty.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                "prove",
                "-",
                "--key",
                key);

        assertThat(run).isEqualTo(prove(LOG.proven("R-1"), null));
    }

    @Test
    void whatIsNoEvidenceOrNoKeyIsRefusedWithItsCause() {
        String json = Json.MAPPER.writeValueAsString(new Evidence(LOG.note(), LOG.proven("R-1"), null));
        Path secret = SignedLog.saved(SignedLog.KEY.secretText().getBytes(UTF_8));

        Run.fed(json.substring(0, 900), "prove", "-", "--key", KEY).assertRefused("cut off");
        Run.fed(json.replace("{\"entry\"", "{\"entry\":\"x\",\"entry\""), "prove", "-", "--key", KEY)
                .assertRefused("twice");
        Run.fed(Hands.pushed("R-1"), "prove", "-", "--key", KEY).assertRefused("not an evidence file");
        Run.fed("", "prove", "-", "--key", KEY).assertRefused("empty");
        Run.fed(json, "prove", "-", "--key", SignedLog.saved(new byte[0])).assertRefused("a key");
        Run.fed(" ".repeat(33 << 20), "prove", "-", "--key", KEY).assertRefused("too long");
        Run.fed(json, "prove", "-", "--key", secret).assertRefused("secret signing key");
        Run.fed(json, "prove", "-").assertRefused("--key");
    }

    @Test
    void aSignedRoundThatNoLedgerWouldTakeIsNotReplayed() {
        var unknownWager = new SignedLog(Hands.pushed("R-1").replace("xtra-bonus", "lucky-seven"));
        var nameless = new SignedLog(
                Hands.pushed("R-1") + SignedLog.anteAmended("R-1", "sim-2").replace(",\"person\":\"sim-1\"", ""));

        assertNotProven(
                prove(new Evidence(unknownWager.note(), unknownWager.proven("R-1"), null)),
                "entry 2 is signed, but no ledger of this release takes it");
        assertNotProven(
                prove(new Evidence(nameless.note(), nameless.proven("R-1"), null)), "AmendmentProposed has no person");
    }

    @Test
    void evidencePastItsLimitsIsRefused() {
        Run.fed(" ".repeat((32 << 20) + 1), "prove", "-", "--key", KEY).assertRefused("too long", "33,554,432 bytes");
        Run.fed("{\"x\":[" + "0,".repeat(500_000) + "0]}", "prove", "-", "--key", KEY)
                .assertRefused("over 500,000 values");
        Run.fed("{\"x\":" + "[".repeat(64), "prove", "-", "--key", KEY).assertRefused("64 levels");
    }

    private static String changed(String text, Random random) {
        byte[] bytes = text.getBytes(UTF_8);
        bytes[random.nextInt(bytes.length)] ^=
                (byte) (random.nextBoolean() ? 1 << random.nextInt(7) : 1 + random.nextInt(255));
        return new String(bytes, UTF_8);
    }

    private static Run prove(List<ProvenEntry> entries, String open) {
        return prove(new Evidence(LOG.note(), entries, open));
    }

    private static Run prove(Evidence evidence) {
        return Run.fed(Json.MAPPER.writeValueAsBytes(evidence), "prove", "-", "--key", KEY);
    }

    private static void assertNotProven(Run run, String words) {
        assertThat(run.err()).contains("NOT PROVEN", words);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(3);
    }
}
