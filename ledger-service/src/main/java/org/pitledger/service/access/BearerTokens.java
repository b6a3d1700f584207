package org.pitledger.service.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Finds whose token a request carries. */
@Component
class BearerTokens {
    private static final String SCHEME = "Bearer ";

    private final OwnerToken owner;
    private final Tokens tokens;
    private final Credentials credentials;

    BearerTokens(OwnerToken owner, Tokens tokens, Credentials credentials) {
        this.owner = owner;
        this.tokens = tokens;
        this.credentials = credentials;
    }

    Optional<Caller> callerOf(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Optional.empty();
        }
        String secret = header.substring(SCHEME.length()).strip();
        if (owner.is(secret)) {
            return Optional.of(OwnerToken.OWNER.asSystem());
        }
        // Meters are needed most while the database is down.
        boolean monitoring = request.getServletPath().startsWith("/actuator");
        return tokens.holderOf(secret, monitoring ? credentials.lastKnown() : credentials.current());
    }
}
