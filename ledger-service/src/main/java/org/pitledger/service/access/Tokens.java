package org.pitledger.service.access;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.access.AccessAggregate.IssueToken;
import org.pitledger.service.access.AccessAggregate.RevokeToken;
import org.pitledger.service.access.Credential.OfToken;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputType;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.storage.RandomSecrets;
import org.springframework.stereotype.Component;

/** Issues, lists and revokes API tokens. Bad input is a {@link RequestRefused} that names its field. */
@Component
public class Tokens {
    public static final int MAX_TABLES = 200;
    private static final Instant LATEST = Instant.parse("2100-01-01T00:00:00Z");

    private final Credentials credentials;
    private final AccessKey key;
    private final Clock clock;

    Tokens(Credentials credentials, AccessKey key, Clock clock) {
        this.credentials = credentials;
        this.key = key;
        this.clock = clock;
    }

    /** Newest first, the revoked and expired too. */
    public List<Token> all() {
        return credentials.current().tokens().values().stream()
                .map(OfToken::token)
                .sorted(Comparator.comparing(Token::issuedAt).reversed().thenComparing(Token::id))
                .toList();
    }

    public Issued issue(Request request, Caller admin) {
        return issue(request, false, admin);
    }

    /** Refuses the name of a token that still works, so that a form sent twice issues no second token. */
    public Issued issueWithFreeName(Request request, Caller admin) {
        return issue(request, true, admin);
    }

    private Issued issue(Request request, boolean nameMustBeFree, Caller admin) {
        Token token = newToken(request, admin);
        String secret = "pit_" + RandomSecrets.ofBytes(32);
        credentials.change(
                admin.id(), known -> new IssueToken(known, new OfToken(token, hash(secret)), nameMustBeFree));
        return new Issued(token, secret);
    }

    /** Permanent and idempotent. */
    public Token revoke(String id, Caller admin) {
        credentials.change(admin.id(), known -> new RevokeToken(find(id, known), clock.instant()));
        return find(id, credentials.current()).token();
    }

    Optional<Caller> holderOf(String secret, CredentialSnapshot snapshot) {
        return Optional.ofNullable(snapshot.tokens().get(hash(secret)))
                .map(OfToken::token)
                .filter(token -> token.worksAt(clock.instant()))
                .map(Token::caller);
    }

    /** A secret of 256 random bits cannot be guessed, so a fast hash is enough. */
    private String hash(String secret) {
        return key.seal("token", secret);
    }

    private Token newToken(Request request, Caller admin) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        Instant expiresAt = request.expiresAt();
        if (expiresAt != null && !(expiresAt.isAfter(now) && expiresAt.isBefore(LATEST))) {
            throw RequestRefused.invalidField(
                    "expiresAt", "Give a time that is still to come and before 2100, or none.");
        }
        String user =
                request.user() == null || request.user().isBlank() ? null : CredentialNames.folded(request.user());
        return new Token(
                CredentialNames.TOKEN_PREFIX + HexFormat.of().toHexDigits(new SecureRandom().nextLong()),
                CredentialNames.label(request.name()),
                request.role(),
                tables(request),
                user,
                user == null ? admin.person() : user,
                now,
                expiresAt,
                null);
    }

    private static List<String> tables(Request request) {
        if (!request.tables().isEmpty() && request.role() != Role.TABLE) {
            throw RequestRefused.invalidField("tables", "Only a token with the role table can be bound to tables.");
        }
        if (request.tables().size() > MAX_TABLES || !request.tables().stream().allMatch(InputType.ID::accepts)) {
            throw RequestRefused.invalidField("tables", "Give up to " + MAX_TABLES + " ids of tables, as in T07.");
        }
        return request.tables().stream().distinct().sorted().toList();
    }

    private static OfToken find(String id, CredentialSnapshot snapshot) {
        return snapshot.tokens().values().stream()
                .filter(stored -> stored.token().id().equals(id))
                .findFirst()
                // What was given is not quoted, since it may be the secret.
                .orElseThrow(
                        () -> RequestRefused.notFound("There is no token with that id; an id starts with token-."));
    }

    /**
     * A token that is asked for.
     *
     * @param tables none for any table
     * @param user whom it is for; with none, it counts as whoever issues it
     */
    public record Request(
            String name,
            Role role,
            List<String> tables,
            @Nullable String user,
            @Nullable Instant expiresAt) {
        public Request {
            tables = List.copyOf(tables);
        }

        public static Request of(String name, Role role) {
            return new Request(name, role, List.of(), null, null);
        }
    }

    /** A new token and its secret, which can never be shown again. */
    public record Issued(Token token, String secret) {
        @Override
        public String toString() {
            return token.toString();
        }
    }
}
