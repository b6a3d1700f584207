package org.pitledger.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;

/** The named Ed25519 public key with which anyone can check a log's checkpoints. */
public final class VerifierKey {

    private static final int SIGNATURE_LENGTH = 64;

    /** The JDK takes a public key only in this X.509 wrapping (RFC 8410). */
    private static final String X509_PREFIX = "302a300506032b6570032100";

    private final String name;
    private final byte[] key;
    private final int id;

    VerifierKey(String name, byte[] key) {
        KeyText.requireName(name);
        this.name = name;
        this.key = key;
        this.id = ByteBuffer.wrap(Hash.sha256((name + "\n").getBytes(UTF_8), KeyText.typed(key)))
                .getInt();
    }

    /**
     * Reads {@code name+id+base64}, with any white space around it.
     *
     * @throws IllegalArgumentException if the text is not such a key
     */
    public static VerifierKey parse(String text) {
        String trimmed = KeyText.trim(text);
        if (trimmed.startsWith(SigningKey.PREFIX)) {
            throw new IllegalArgumentException("this is the secret signing key; use the log's public verifier key");
        }
        var parsed = KeyText.parse(trimmed);
        var verifier = new VerifierKey(parsed.name(), parsed.key());
        parsed.requireIdOf(verifier);
        return verifier;
    }

    public String name() {
        return name;
    }

    /** The form that {@link #parse} reads. */
    public String text() {
        return label() + "+" + CanonicalBase64.encode(KeyText.typed(key));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof VerifierKey verifier && text().equals(verifier.text());
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return text();
    }

    int id() {
        return id;
    }

    String label() {
        return name + "+" + HexFormat.of().toHexDigits(id);
    }

    boolean verifies(byte[] message, byte[] signature) {
        try {
            var wrapped = new X509EncodedKeySpec(
                    HexFormat.of().parseHex(X509_PREFIX + HexFormat.of().formatHex(key)));
            var ed25519 = Signature.getInstance("Ed25519");
            ed25519.initVerify(KeyFactory.getInstance("Ed25519").generatePublic(wrapped));
            ed25519.update(message);
            // Some JDKs take a signature with zeros added to its end.
            return signature.length == SIGNATURE_LENGTH && ed25519.verify(signature);
        } catch (InvalidKeyException | SignatureException notOnTheCurve) {
            return false;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime cannot check Ed25519 signatures", e);
        }
    }
}
