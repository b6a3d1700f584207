package org.pitledger.service.access;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.stereotype.Component;

/**
 * Hashes passwords with bcrypt. Each is first sealed with the access key, so the database alone is no use for guessing,
 * and bcrypt's limit of 72 bytes cuts nothing off.
 */
@Component
class Passwords {
    private static final int MIN_LENGTH = 12;
    private static final int MAX_LENGTH = 256;
    private static final int MIN_DISTINCT_CHARACTERS = 5;

    private final AccessKey key;
    private final BCryptPasswordEncoder bcrypt;

    Passwords(AccessKey key, @Value("${pitledger.access.bcrypt-cost:12}") int cost) {
        this.key = key;
        this.bcrypt = new BCryptPasswordEncoder(cost);
    }

    /** Checks that the password is strong enough for this user, and hashes it. */
    String hashNew(String user, String password) {
        int length = password.codePointCount(0, password.length());
        if (length < MIN_LENGTH || length > MAX_LENGTH) {
            throw RequestRefused.invalidField(
                    "password",
                    "Use %d to %d characters; a few unrelated words do well.".formatted(MIN_LENGTH, MAX_LENGTH));
        }
        if (password.codePoints().distinct().count() < MIN_DISTINCT_CHARACTERS
                || CredentialNames.folded(password).equals(CredentialNames.folded(user))) {
            throw RequestRefused.invalidField("password", "That is too easy to guess; a few unrelated words do well.");
        }
        return requireNonNull(bcrypt.encode(sealed(password)));
    }

    /** Takes as long without a hash, so that timing does not reveal who has one. */
    boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            bcrypt.encode(sealed(password));
            return false;
        }
        return bcrypt.matches(sealed(password), hash);
    }

    /** Normalizes first: keyboards encode an accented letter in more than one way. */
    private String sealed(String password) {
        return key.seal("password", Normalizer.normalize(password, Normalizer.Form.NFKC));
    }
}
