package org.pitledger.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.pitledger.proofs.Examples.GO_KEY;
import static org.pitledger.proofs.Examples.GO_SECRET;
import static org.pitledger.proofs.Examples.KEY;
import static org.pitledger.proofs.Examples.SIGNER;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class KeysTest {

    private final SecureRandom random = new SecureRandom();

    @Test
    void keysAreWrittenAsTheyWereRead() {
        assertThat(SIGNER.secretText()).isEqualTo(GO_SECRET);
        assertThat(SIGNER.verifierKey())
                .isEqualTo(KEY)
                .hasSameHashCodeAs(KEY)
                .hasToString(GO_KEY)
                .isNotEqualTo(GO_KEY);
    }

    @Test
    void aKeyFileSavedByAnEditorIsTheSameKey() {
        assertThat(VerifierKey.parse("\uFEFF" + GO_KEY + "\r\n")).isEqualTo(KEY);
        assertThat(SigningKey.parse(" " + GO_SECRET + "\n").verifierKey()).isEqualTo(KEY);
    }

    @Test
    void eachNewKeyIsDifferentAndSurvivesBeingSaved() {
        var key = SigningKey.generate("example.com/log", random);
        String note = SignedNote.sign("text\n", SigningKey.parse(key.secretText()));

        assertThat(SignedNote.open(note, VerifierKey.parse(key.verifierKey().text())))
                .isEqualTo("text\n");
        assertThat(key.verifierKey())
                .isNotEqualTo(SigningKey.generate("example.com/log", random).verifierKey())
                .doesNotHaveSameHashCodeAs(KEY);
    }

    @Test
    void theSecretShowsInNoMessage() {
        assertThat(SIGNER).hasToString("signing key PeterNeumann+c74f20a3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VerifierKey.parse(GO_SECRET))
                .withMessage("this is the secret signing key; use the log's public verifier key");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SigningKey.parse(GO_KEY))
                .withMessageContaining("not a signing key");
    }

    @Test
    void aKeyWithAnyCharacterChangedOrLostIsRefused() {
        for (String slip : new String[] {"", "B", "=", "+0"}) {
            for (int i = 0; i < GO_KEY.length(); i++) {
                assertRefusedIfChanged(GO_KEY, i, slip, VerifierKey::parse);
            }
            for (int i = 0; i < GO_SECRET.length(); i++) {
                assertRefusedIfChanged(GO_SECRET, i, slip, SigningKey::parse);
            }
        }
    }

    @Test
    void aNameIsShortAndHasNoSpaceOrPlus() {
        assertThat(SigningKey.generate("é".repeat(255), random).verifierKey().name())
                .hasSize(255);
        for (String name : new String[] {"", "a b", "a+b", "a\nb", "a\u00A0b", "a".repeat(256)}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> SigningKey.generate(name, random))
                    .withMessageContaining("name");
        }
    }

    @Test
    void aKeyThatIsNoPointOfTheCurveVerifiesNothing() {
        byte[] bytes = new byte[32];
        Arrays.fill(bytes, (byte) 0xFF);

        assertThat(new VerifierKey("log", bytes).verifies(new byte[1], new byte[64]))
                .isFalse();
    }

    private static void assertRefusedIfChanged(String key, int at, String slip, Consumer<String> parser) {
        String changed = key.substring(0, at) + slip + key.substring(at + 1);
        if (!changed.equals(key)) {
            assertThatIllegalArgumentException()
                    .as(changed)
                    .isThrownBy(() -> parser.accept(changed))
                    .withMessageContaining("key");
        }
    }
}
