package org.pitledger.proofs;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;

/** The named Ed25519 private key that signs a log's checkpoints. Only {@link #secretText} reveals it. */
public final class SigningKey {

    static final String PREFIX = "PRIVATE+KEY+";

    private final byte[] seed;
    private final PrivateKey privateKey;
    private final VerifierKey verifierKey;

    private SigningKey(String name, byte[] seed) {
        KeyPair pair = pairFrom(seed);
        byte[] x509 = pair.getPublic().getEncoded();
        this.seed = seed;
        this.privateKey = pair.getPrivate();
        this.verifierKey =
                new VerifierKey(name, Arrays.copyOfRange(x509, x509.length - KeyText.KEY_LENGTH, x509.length));
    }

    /** A new key. By custom its name is the log's origin. */
    public static SigningKey generate(String name, SecureRandom random) {
        byte[] seed = new byte[KeyText.KEY_LENGTH];
        random.nextBytes(seed);
        return new SigningKey(name, seed);
    }

    /**
     * Reads {@code PRIVATE+KEY+name+id+base64}, with any white space around it.
     *
     * @throws IllegalArgumentException if the text is not such a key
     */
    public static SigningKey parse(String text) {
        String trimmed = KeyText.trim(text);
        if (!trimmed.startsWith(PREFIX)) {
            throw new IllegalArgumentException("this is not a signing key, which starts with " + PREFIX);
        }
        var parsed = KeyText.parse(trimmed.substring(PREFIX.length()));
        var key = new SigningKey(parsed.name(), parsed.key());
        parsed.requireIdOf(key.verifierKey);
        return key;
    }

    public VerifierKey verifierKey() {
        return verifierKey;
    }

    /** The form that {@link #parse} reads. Whoever has it can sign as the log. */
    public String secretText() {
        return PREFIX + verifierKey.label() + "+" + CanonicalBase64.encode(KeyText.typed(seed));
    }

    @Override
    public String toString() {
        return "signing key " + verifierKey.label();
    }

    byte[] sign(byte[] message) {
        try {
            var ed25519 = Signature.getInstance("Ed25519");
            ed25519.initSign(privateKey);
            ed25519.update(message);
            return ed25519.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime cannot make Ed25519 signatures", e);
        }
    }

    /** The JDK derives a public key only while generating a pair, so it is handed the seed as its randomness. */
    private static KeyPair pairFrom(byte[] seed) {
        try {
            var generator = KeyPairGenerator.getInstance("Ed25519");
            generator.initialize(NamedParameterSpec.ED25519, new SecureRandom() {
                @Override
                public void nextBytes(byte[] bytes) {
                    System.arraycopy(seed, 0, bytes, 0, bytes.length);
                }
            });
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime cannot make Ed25519 keys", e);
        }
    }
}
