package org.pitledger.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.proofs.Examples.KEY;
import static org.pitledger.proofs.Examples.SIGNER;
import static org.pitledger.proofs.Rejections.assertRejected;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CheckpointTest {

    private static final NaiveTree TREE = NaiveTree.ofSize(11);
    private static final Checkpoint EMPTY = new Checkpoint("example.com/log", 0, Hash.EMPTY_ROOT);
    private static final Checkpoint EARLIER =
            new Checkpoint("example.com/log", 6, TREE.slice(0, 6).root());
    private static final Checkpoint LATEST = new Checkpoint("example.com/log", 11, TREE.root());

    @Test
    void aCheckpointIsItsOriginSizeRootAndExtensionsOnALineEach() {
        var extended = new Checkpoint("a log", Long.MAX_VALUE, TREE.root(), List.of("one", "two"));

        assertThat(extended.sign(SIGNER)).startsWith("a log\n9223372036854775807\n" + TREE.root() + "\none\ntwo\n\n— ");
        for (Checkpoint checkpoint : List.of(EMPTY, LATEST, extended)) {
            assertThat(Checkpoint.open(checkpoint.sign(SIGNER), KEY)).isEqualTo(checkpoint);
        }
    }

    @Test
    @Tag("slow")
    void noFlippedBitOfASignedCheckpointIsAccepted() {
        byte[] signed = LATEST.sign(SIGNER).getBytes(UTF_8);
        for (int bit = 0; bit < signed.length * 8; bit++) {
            byte[] changed = signed.clone();
            changed[bit / 8] ^= (byte) (1 << (bit % 8));
            assertRejected(() -> Checkpoint.open(new String(changed, UTF_8), KEY), "checkpoint");
        }
    }

    @Test
    @Tag("slow")
    void noLostOrAddedCharacterOfASignedCheckpointIsAccepted() {
        String signed = LATEST.sign(SIGNER);
        for (int i = 0; i < signed.length(); i++) {
            String before = signed.substring(0, i);
            String after = signed.substring(i);
            for (String changed :
                    List.of(before, before + after.substring(1), before + "\n" + after, before + " " + after)) {
                assertRejected(() -> Checkpoint.open(changed, KEY), "checkpoint");
            }
        }
    }

    @Test
    void aWellSignedTextThatIsNoCheckpointIsRejected() {
        String root = TREE.root() + "\n";
        for (String size : List.of("", "011", "+11", "-1", "11 ", "1e1", "١١", "9223372036854775808")) {
            assertSignedTextRejected("log\n" + size + "\n" + root, "size");
        }
        assertSignedTextRejected("log\n11\n", "needs an origin, a size and a root");
        assertSignedTextRejected("\n11\n" + root, "not empty");
        assertSignedTextRejected("log\n11\n" + root + "\nmore\n", "not empty");
        assertSignedTextRejected("log\n11\n" + root.replace("=", ""), "base64");
        assertSignedTextRejected("log\n0\n" + root, "not that of an empty log");
    }

    @Test
    void aCheckpointCannotBeMadeToReadAsAnother() {
        assertRejected(() -> new Checkpoint("log\n7", 11, TREE.root()), "one line");
        assertRejected(() -> new Checkpoint("log", -1, TREE.root()), "-1 entries");
    }

    @Test
    void aCheckpointVouchesForItsOwnEntriesOnly() {
        LATEST.verifyIncludes(4, NaiveTree.entry(4), TREE.path(4));

        assertRejected(() -> LATEST.verifyIncludes(4, NaiveTree.entry(5), TREE.path(4)), "entry 4");
    }

    @Test
    void aLogGrowsOnlyFromItsOwnPast() {
        LATEST.verifyGrewFrom(EARLIER, TREE.growthFrom(6));
        LATEST.verifyGrewFrom(EMPTY, List.of());

        assertRejected(() -> LATEST.verifyGrewFrom(EARLIER, List.of()), "0 hashes");
        assertRejected(() -> LATEST.verifyGrewFrom(EMPTY, TREE.growthFrom(6)), "at least 1 entry");
        assertRejected(() -> EMPTY.verifyGrewFrom(EARLIER, List.of()), "shrank from 6 to 0");
        assertRejected(
                () -> LATEST.verifyGrewFrom(new Checkpoint("other", 11, TREE.root()), List.of()), "different logs");
    }

    private static void assertSignedTextRejected(String text, String because) {
        assertRejected(() -> Checkpoint.open(SignedNote.sign(text, SIGNER), KEY), because);
    }
}
