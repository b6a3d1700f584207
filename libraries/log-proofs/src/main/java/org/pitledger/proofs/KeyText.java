package org.pitledger.proofs;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The form that both kinds of key share: {@code name+id+base64}. Errors never quote it, since it may be secret. */
final class KeyText {

    static final String NAME = "[^+\\p{IsWhite_Space}\\p{Cc}\\p{Cs}]+";
    static final int KEY_LENGTH = 32;

    private static final int MAX_NAME_LENGTH = 255;
    private static final byte ED25519 = 1;
    private static final Pattern FORM = Pattern.compile("(" + NAME + ")\\+([0-9a-f]{8})\\+(.{44})");

    private final String name;
    private final int id;
    private final byte[] key;

    private KeyText(String name, int id, byte[] key) {
        this.name = name;
        this.id = id;
        this.key = key;
    }

    static KeyText parse(String text) {
        var parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("this is not a key; a key is one line of the form name+1a2b3c4d+base64");
        }
        byte[] typed = CanonicalBase64.decode(parts.group(3))
                .filter(bytes -> bytes.length == 1 + KEY_LENGTH && bytes[0] == ED25519)
                .orElseThrow(() -> new IllegalArgumentException("the key's last part is not an Ed25519 key in base64"));
        return new KeyText(
                parts.group(1), HexFormat.fromHexDigits(parts.group(2)), Arrays.copyOfRange(typed, 1, typed.length));
    }

    /** A key file's text without what an editor may put around it: a byte-order mark and white space. */
    static String trim(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).strip();
    }

    static void requireName(String name) {
        if (name.length() > MAX_NAME_LENGTH || !name.matches(NAME)) {
            throw new IllegalArgumentException(
                    "a key's name has 1 to " + MAX_NAME_LENGTH + " characters, with no space or plus sign");
        }
    }

    /** The key behind the byte that names its algorithm. */
    static byte[] typed(byte[] key) {
        return ByteBuffer.allocate(1 + KEY_LENGTH).put(ED25519).put(key).array();
    }

    String name() {
        return name;
    }

    byte[] key() {
        return key;
    }

    /** The id is a hash of the name and the public key, so it reveals a mistake in copying either. */
    void requireIdOf(VerifierKey verifier) {
        if (id != verifier.id()) {
            throw new IllegalArgumentException("the key does not match its own id; copy it again from its source");
        }
    }
}
