package org.pitledger.proofs;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** A SHA-256 hash in the tree, as in RFC 6962, section 2.1. Its text form is base64. */
public final class Hash {

    /** Looking a digest up costs as much as hashing an entry. */
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(Hash::newDigest);

    /** The root of a tree with no leaves. */
    public static final Hash EMPTY_ROOT = new Hash(sha256());

    private static final int LENGTH = 32;

    // Different prefixes keep anyone from passing off an inner node as an entry.
    private static final byte[] LEAF_PREFIX = {0};
    private static final byte[] NODE_PREFIX = {1};

    private final byte[] bytes;

    private Hash(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The hash of one entry's exact bytes. */
    public static Hash leaf(byte[] entry) {
        return new Hash(sha256(LEAF_PREFIX, entry));
    }

    /** The hash of the node above two others. */
    public static Hash node(Hash left, Hash right) {
        return new Hash(sha256(NODE_PREFIX, left.bytes, right.bytes));
    }

    /** Reads back what {@link #bytes} gave. */
    public static Hash fromBytes(byte[] bytes) {
        if (bytes.length != LENGTH) {
            throw new ProofException("a hash has " + LENGTH + " bytes, but this one has " + bytes.length);
        }
        return new Hash(bytes.clone());
    }

    /** Reads back what {@link #base64} gave, and no other spelling of it. */
    public static Hash fromBase64(String text) {
        return fromBytes(CanonicalBase64.decode(text)
                .orElseThrow(() -> new ProofException("a hash is not in standard base64 with padding")));
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public String base64() {
        return CanonicalBase64.encode(bytes);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Hash hash && Arrays.equals(bytes, hash.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return base64();
    }

    static byte[] sha256(byte[]... parts) {
        MessageDigest digest = SHA_256.get();
        digest.reset();
        for (byte[] part : parts) {
            digest.update(part);
        }
        return digest.digest();
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime has no SHA-256", e);
        }
    }
}
