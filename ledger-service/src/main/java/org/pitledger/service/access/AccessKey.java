package org.pitledger.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The key behind every credential and session. It is in the data folder, out of the database's reach. */
final class AccessKey {
    private static final String HMAC = "HmacSHA256";
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final SecureRandom random = new SecureRandom();
    private final SecretKeySpec key;

    AccessKey(String secret) {
        this.key = new SecretKeySpec(secret.getBytes(UTF_8), HMAC);
    }

    /** Identifies this key without revealing anything about it. */
    String id() {
        return HexFormat.of().formatHex(mac("id"), 0, 6);
    }

    /** A MAC. One made for one purpose is of no use for another. */
    String seal(String purpose, String... parts) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(mac(purpose, parts));
    }

    boolean hasSealed(String seal, String purpose, String... parts) {
        return MessageDigest.isEqual(seal.getBytes(UTF_8), seal(purpose, parts).getBytes(UTF_8));
    }

    /** Encrypts so that the bytes can be read back only under the same name. */
    byte[] encrypt(String name, byte[] plain) {
        byte[] nonce = new byte[NONCE_BYTES];
        random.nextBytes(nonce);
        try {
            byte[] encrypted = cipher(Cipher.ENCRYPT_MODE, name, nonce).doFinal(plain);
            return ByteBuffer.allocate(NONCE_BYTES + encrypted.length)
                    .put(nonce)
                    .put(encrypted)
                    .array();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime has no AES-GCM", e);
        }
    }

    /** Empty unless {@link #encrypt} made exactly these bytes under this name. */
    Optional<byte[]> decrypt(String name, byte[] encrypted) {
        if (encrypted.length < NONCE_BYTES + TAG_BITS / Byte.SIZE) {
            return Optional.empty();
        }
        try {
            return Optional.of(cipher(Cipher.DECRYPT_MODE, name, Arrays.copyOf(encrypted, NONCE_BYTES))
                    .doFinal(encrypted, NONCE_BYTES, encrypted.length - NONCE_BYTES));
        } catch (GeneralSecurityException forged) {
            return Optional.empty();
        }
    }

    private Cipher cipher(int mode, String name, byte[] nonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(mac("lock", name), "AES"), new GCMParameterSpec(TAG_BITS, nonce));
        return cipher;
    }

    private byte[] mac(String purpose, String... parts) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            Stream.concat(Stream.of(purpose), Stream.of(parts))
                    .forEach(part -> mac.update((part.length() + ":" + part).getBytes(UTF_8)));
            return mac.doFinal();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime has no " + HMAC, e);
        }
    }
}
