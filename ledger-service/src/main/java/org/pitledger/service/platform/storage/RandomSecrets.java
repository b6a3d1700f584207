package org.pitledger.service.platform.storage;

import java.security.SecureRandom;
import java.util.Base64;

/** Unguessable text that is safe in a URL, a header and SQL. */
public final class RandomSecrets {

    private static final SecureRandom RANDOM = new SecureRandom();

    private RandomSecrets() {}

    public static String ofBytes(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
