package org.pitledger.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.proofs.Examples.GO_SIGNATURE;
import static org.pitledger.proofs.Examples.GO_TEXT;
import static org.pitledger.proofs.Examples.KEY;
import static org.pitledger.proofs.Examples.SIGNER;
import static org.pitledger.proofs.Examples.SPEC_KEY;
import static org.pitledger.proofs.Examples.SPEC_SIGNATURE;
import static org.pitledger.proofs.Examples.SPEC_TEXT;
import static org.pitledger.proofs.Rejections.assertRejected;

import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class SignedNoteTest {

    private static final String NOTE = GO_TEXT + "\n" + GO_SIGNATURE;

    @Test
    void theExampleOfTheSpecificationVerifies() {
        assertThat(SignedNote.open(SPEC_TEXT + "\n" + SPEC_SIGNATURE, VerifierKey.parse(SPEC_KEY)))
                .isEqualTo(SPEC_TEXT);
    }

    @Test
    void signingGivesTheSameBytesAsGo() {
        assertThat(SignedNote.sign(GO_TEXT, SIGNER)).isEqualTo(NOTE);
    }

    @Test
    void theTextEndsAtTheLastEmptyLine() {
        assertThat(SignedNote.open(SignedNote.sign("a\n\n🂡\n", SIGNER), KEY)).isEqualTo("a\n\n🂡\n");
        assertThat(SignedNote.open(SignedNote.sign("\n", SIGNER), KEY)).isEqualTo("\n");
    }

    @Test
    void signaturesByOtherKeysAreIgnoredEvenWithTheSameNameOrId() {
        String sameName = SPEC_SIGNATURE.replace("example.com/foo", KEY.name());
        String sameId = "— witness x08gowA=\n";

        assertThat(SignedNote.open(GO_TEXT + "\n" + sameName + GO_SIGNATURE + sameId, KEY))
                .isEqualTo(GO_TEXT);
        assertRejected(() -> SignedNote.open(GO_TEXT + "\n" + sameName + sameId, KEY), "not signed by the key");
    }

    @Test
    void aBadSignatureByTheKeySpoilsTheNoteEvenBesideAGoodOne() {
        assertRejected(() -> SignedNote.open(NOTE + GO_SIGNATURE.replace("ZJku", "ZJkv"), KEY), "does not match");
    }

    @Test
    void aSignatureOfAnotherLengthIsRejected() {
        byte[] signature = Base64.getDecoder().decode(GO_SIGNATURE.strip().split(" ")[2]);
        for (int length : new int[] {5, 67, 69}) {
            String line = "— " + KEY.name() + " " + CanonicalBase64.encode(Arrays.copyOf(signature, length));
            assertRejected(() -> SignedNote.open(GO_TEXT + "\n" + line + "\n", KEY), "does not match");
        }
    }

    @Test
    void malformedNotesAreRejected() {
        for (String note :
                new String[] {"", GO_TEXT, GO_TEXT + "\n", NOTE + "\n", NOTE.strip(), GO_TEXT + GO_SIGNATURE}) {
            assertRejected(() -> SignedNote.open(note, KEY), "an empty line");
        }
        for (String line :
                new String[] {"- a AAAAAAA=", "— a+b AAAAAAA=", "—  AAAAAAA=", "— a AAAAAA==", "— a AAAAAAA"}) {
            assertRejected(() -> SignedNote.open(NOTE + line + "\n", KEY), "signature line");
        }
    }

    @Test
    void controlCharactersAndLoneSurrogatesAreNeitherSignedNorRead() {
        assertRejected(() -> SignedNote.open(NOTE.replace("\n", "\r\n"), KEY), "Windows line ending");
        assertRejected(() -> SignedNote.sign("a\tb\n", SIGNER), "control character");
        assertRejected(
                () -> SignedNote.open(SignedNote.sign("?\n", SIGNER).replace('?', (char) 0xD800), KEY), "Unicode");
    }

    @Test
    void notesAreReadUpToTheirLimitsAndNoFurther() {
        String crowded = NOTE + SPEC_SIGNATURE.repeat(SignedNote.MAX_SIGNATURES - 1);
        String longest = "a".repeat(SignedNote.MAX_CHARACTERS - GO_SIGNATURE.length() - 2) + "\n";

        assertThat(SignedNote.open(crowded, KEY)).isEqualTo(GO_TEXT);
        assertThat(SignedNote.open(SignedNote.sign(longest, SIGNER), KEY)).isEqualTo(longest);
        assertRejected(() -> SignedNote.open(crowded + SPEC_SIGNATURE, KEY), "more than 100 signatures");
        assertRejected(() -> SignedNote.open("a" + SignedNote.sign(longest, SIGNER), KEY), "longer than");
    }
}
