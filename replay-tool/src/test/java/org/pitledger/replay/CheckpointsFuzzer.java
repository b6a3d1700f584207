package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.EdECPrivateKeySpec;
import java.security.spec.NamedParameterSpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.replay.keys.CheckpointFile;
import org.pitledger.replay.keys.KeyFile;
import org.pitledger.replay.terminal.ExitStatus;

/**
 * Any bytes, as a checkpoint's file and as a key's. Only what the key signed is accepted. No fuzzer can forge a
 * signature, so an input that starts with {@code sign:} is signed for it, to reach what is read after that check.
 */
public final class CheckpointsFuzzer {
    private static final String TO_SIGN = "sign:";
    private static final VerifierKey KEY = SignedLog.KEY.verifierKey();

    /** The one that the seeds hold. */
    private static final Checkpoint SIGNED = new Checkpoint(KEY.name(), 1, Hash.leaf(new byte[0]));

    private static final Fuzzed CHECKPOINT = new Fuzzed(terminal -> {
        assertThat(CheckpointFile.read("-", List.of(KEY), terminal).checkpoint())
                .isEqualTo(SIGNED);
        return ExitStatus.FINE;
    });

    private static final Fuzzed VERIFIER = new Fuzzed(terminal -> {
        VerifierKey key = KeyFile.read("-", terminal);
        assertThat(VerifierKey.parse(key.text())).isEqualTo(key);
        return ExitStatus.FINE;
    });

    private CheckpointsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws GeneralSecurityException {
        String text = new String(input, UTF_8);
        if (!text.startsWith(TO_SIGN)) {
            CHECKPOINT.fed(input);
            VERIFIER.fed(input);
            return;
        }
        String note = signed(text.substring(TO_SIGN.length()));
        Checkpoint checkpoint;
        try {
            checkpoint = Checkpoint.open(note, KEY);
        } catch (ProofException refused) {
            assertThat(refused.getMessage()).isNotBlank();
            return;
        }
        assertThat(checkpoint.sign(SignedLog.KEY)).as("the one spelling").isEqualTo(note);
    }

    private static String signed(String text) throws GeneralSecurityException {
        var secret = new EdECPrivateKeySpec(NamedParameterSpec.ED25519, new byte[32]);
        var ed25519 = Signature.getInstance("Ed25519");
        ed25519.initSign(KeyFactory.getInstance("Ed25519").generatePrivate(secret));
        ed25519.update(text.getBytes(UTF_8));
        byte[] id = HexFormat.of().parseHex(KEY.text().split("\\+")[1]);
        byte[] signature = ByteBuffer.allocate(68).put(id).put(ed25519.sign()).array();
        return text + "\n— " + KEY.name() + " " + Base64.getEncoder().encodeToString(signature) + "\n";
    }
}
