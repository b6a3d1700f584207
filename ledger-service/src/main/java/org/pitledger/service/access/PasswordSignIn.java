package org.pitledger.service.access;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.pitledger.service.access.Credential.OfUser;
import org.pitledger.service.platform.storage.RandomSecrets;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/**
 * Checks the sign-in form. A browser in which a user has signed in before keeps a sealed cookie, and its attempts are
 * counted separately, so that a stranger's guessing cannot lock the user out of their own computer.
 */
@Component
class PasswordSignIn implements AuthenticationProvider {
    private static final String PURPOSE = "browser";
    private static final Duration BROWSER_MEMORY = Duration.ofDays(180);

    private final Credentials credentials;
    private final SignInThrottle throttle;
    private final OwnerToken owner;
    private final AccessKey key;
    private final SignIns signIns;

    PasswordSignIn(Credentials credentials, SignInThrottle throttle, OwnerToken owner, AccessKey key, SignIns signIns) {
        this.credentials = credentials;
        this.throttle = throttle;
        this.owner = owner;
        this.key = key;
        this.signIns = signIns;
    }

    @Override
    public Authentication authenticate(Authentication form) {
        String id = CredentialNames.folded(form.getName());
        String password = String.valueOf(form.getCredentials());
        var request = (HttpServletRequest) requireNonNull(form.getDetails());
        // The owner's token is too long to guess, so it never has to wait.
        Ticket ticket = id.equals(OwnerToken.OWNER.id()) && owner.is(password)
                ? signIns.ticketForOwner()
                : SignInRefused.refusingOnFault(() -> check(id, password, request));
        return UsernamePasswordAuthenticationToken.authenticated(ticket, null, List.of());
    }

    @Override
    public boolean supports(Class<?> authentication) {
        return authentication == UsernamePasswordAuthenticationToken.class;
    }

    void succeed(HttpServletRequest request, HttpServletResponse response, Authentication proved) throws IOException {
        Ticket ticket = (Ticket) requireNonNull(proved.getPrincipal());
        String browser = RandomSecrets.ofBytes(12);
        ResponseCookie cookie = ResponseCookie.from(
                        cookieFor(ticket.user()), browser + "." + key.seal(PURPOSE, ticket.user(), browser))
                .path(PageSecurity.SIGN_IN)
                .httpOnly(true)
                .secure(request.isSecure())
                .sameSite("Strict")
                .maxAge(BROWSER_MEMORY)
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
        signIns.begin(ticket, request, response);
    }

    private Ticket check(String id, String password, HttpServletRequest request) {
        OfUser stored = credentials.current().users().get(id);
        String guesser = knownBrowser(id, request) + " as " + id;
        return switch (throttle.attempt(guesser, password, stored == null ? null : stored.passwordHash())) {
            case RIGHT -> signIns.ticketFor(stored);
            case WRONG -> throw new SignInRefused(SignInFailure.WRONG);
            case TOO_SOON -> throw new SignInRefused(SignInFailure.TOO_SOON);
        };
    }

    private String knownBrowser(String user, HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, cookieFor(user));
        String[] parts = cookie == null ? new String[0] : cookie.getValue().split("\\.", -1);
        return parts.length == 2 && key.hasSealed(parts[1], PURPOSE, user, parts[0]) ? parts[0] : "anyone";
    }

    /** Several people may share a browser. */
    private String cookieFor(String user) {
        return "known-" + key.seal("cookie", user).substring(0, 8);
    }
}
