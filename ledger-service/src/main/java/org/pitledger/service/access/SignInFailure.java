package org.pitledger.service.access;

import java.util.Arrays;
import java.util.Locale;

/** Why someone is on the sign-in page again. It is sent as {@code /sign-in?error=ID}. */
public enum SignInFailure {
    WRONG("That name and password do not match."),
    TOO_SOON("There were too many wrong passwords. Wait a little, five minutes at most, and try again."),
    NO_ROLE("This account has no role here, or is disabled. Ask an admin."),
    EXPIRED("The page was open too long. Sign in again."),
    PROVIDER("The identity provider did not sign you in. Try again, or ask an admin."),
    UNAVAILABLE("The database is not answering. Try again in a moment."),
    ALTERED("The stored accounts were changed outside the service, so only the owner can sign in. Tell an admin.");

    private final String sentence;

    SignInFailure(String sentence) {
        this.sentence = sentence;
    }

    /** Takes the value of {@code error}. */
    public static SignInFailure of(String id) {
        return Arrays.stream(values())
                .filter(failure -> failure.id().equals(id))
                .findFirst()
                .orElse(WRONG);
    }

    public String sentence() {
        return sentence;
    }

    String page() {
        return PageSecurity.SIGN_IN + "?error=" + id();
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
