package org.pitledger.service.access;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.storage.StartFailure;
import org.springframework.core.env.Environment;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;

/**
 * How to reach the OpenID Connect provider, and what its claims mean here.
 *
 * @param scopes what to ask for; {@code openid} is always among them
 * @param algorithm the only one with which an ID token may be signed
 * @param rolesClaim the claim that lists a user's groups, with dots for one inside another; with none, admins grant roles
 * @param groups the group that gives each role
 */
record ProviderSettings(
        String issuer,
        String clientId,
        String clientSecret,
        List<String> scopes,
        SignatureAlgorithm algorithm,
        @Nullable String rolesClaim,
        Map<Role, String> groups) {
    static final String ISSUER = "pitledger.oidc.issuer";

    private static final Pattern SAFE_ISSUER =
            Pattern.compile("https://\\S+|http://(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?(/\\S*)?");

    /** RFC 6749, section 3.3. */
    private static final Pattern SCOPE = Pattern.compile("[\\p{Graph}&&[^\"\\\\]]+");

    static ProviderSettings from(Environment settings) {
        String issuer = settings.getRequiredProperty(ISSUER).strip();
        if (!SAFE_ISSUER.matcher(issuer).matches()) {
            throw new StartFailure(
                    "PITLEDGER_OIDC_ISSUER must be an https address, as in https://login.example.com/realms/casino.");
        }
        String clientId = settings.getProperty("pitledger.oidc.client-id", "");
        String clientSecret = settings.getProperty("pitledger.oidc.client-secret", "");
        if (clientId.isBlank() || clientSecret.isBlank()) {
            throw new StartFailure(
                    "OpenID Connect needs PITLEDGER_OIDC_CLIENT_ID and PITLEDGER_OIDC_CLIENT_SECRET, which the provider gives.");
        }
        String claim = settings.getProperty("pitledger.oidc.roles-claim", "").strip();
        Map<Role, String> groups = Arrays.stream(Role.values())
                .collect(Collectors.toMap(
                        role -> role,
                        role -> settings.getProperty("pitledger.oidc.group." + role.id(), "pitledger-" + role.id())));
        return new ProviderSettings(
                issuer,
                clientId,
                clientSecret,
                scopes(settings),
                algorithm(settings),
                claim.isEmpty() ? null : claim,
                groups);
    }

    /** As against a claim that lists no group. Some providers leave it out for a user in none, too. */
    boolean lacksRolesClaim(Map<String, Object> claims) {
        return rolesClaim != null && claim(claims, rolesClaim) == null;
    }

    Set<Role> rolesIn(Map<String, Object> claims) {
        Object claimed = rolesClaim == null ? null : claim(claims, rolesClaim);
        Collection<?> held = claimed instanceof Collection<?> many
                ? many
                : Stream.ofNullable(claimed).toList();
        return groups.entrySet().stream()
                .filter(group -> held.stream().anyMatch(group.getValue()::equals))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    @Override
    public String toString() {
        return issuer;
    }

    private static List<String> scopes(Environment settings) {
        String given = settings.getProperty("pitledger.oidc.scopes", "").strip();
        List<String> scopes = Stream.of(("openid " + (given.isEmpty() ? "profile" : given)).split("[\\s,]+"))
                .distinct()
                .toList();
        if (!scopes.stream().allMatch(SCOPE.asMatchPredicate())) {
            throw new StartFailure(
                    "PITLEDGER_OIDC_SCOPES takes names with commas or spaces between and no quotes, as in profile,groups.");
        }
        return scopes;
    }

    private static SignatureAlgorithm algorithm(Environment settings) {
        String given =
                settings.getProperty("pitledger.oidc.algorithm", "").strip().toUpperCase(Locale.ROOT);
        SignatureAlgorithm algorithm = given.isEmpty() ? SignatureAlgorithm.RS256 : SignatureAlgorithm.from(given);
        if (algorithm == null) {
            throw new StartFailure(
                    "PITLEDGER_OIDC_ALGORITHM must be one of %s.".formatted(List.of(SignatureAlgorithm.values())));
        }
        return algorithm;
    }

    /** A claim's own name may hold dots, as one that is an address does. */
    private static @Nullable Object claim(Map<?, ?> claims, String path) {
        int dot = path.indexOf('.');
        if (claims.containsKey(path) || dot < 0) {
            return claims.get(path);
        }
        return claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner
                ? claim(inner, path.substring(dot + 1))
                : null;
    }
}
