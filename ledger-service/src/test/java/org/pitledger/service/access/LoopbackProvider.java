package org.pitledger.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.text.ParseException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.service.platform.storage.RandomSecrets;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID Connect provider with the code flow alone. It holds the ledger to its secret, its PKCE and one use of a code. */
final class LoopbackProvider implements AutoCloseable {
    static final String CLIENT = "pit-ledger";
    static final String SECRET = "the-clients-secret";

    private final RSAKey published = newKey();
    private final ECKey elliptic = newEllipticKey();
    private final Map<String, Map<String, String>> codes = new ConcurrentHashMap<>();
    private final HttpServer server;
    private volatile Map<String, Object> claims = Map.of();
    private volatile RSAKey signing = published;
    private volatile JWSAlgorithm algorithm = JWSAlgorithm.RS256;
    private volatile boolean down;

    LoopbackProvider() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/.well-known/openid-configuration", this::describe);
        server.createContext(
                "/keys", exchange -> answer(exchange, 200, new JWKSet(List.of(published, elliptic)).toJSONObject()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::redeem);
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** What the next ID tokens say, over and above what a sound one must. */
    void vouchFor(Map<String, Object> newClaims) {
        claims = newClaims;
        signing = published;
    }

    void signWith(JWSAlgorithm newAlgorithm) {
        algorithm = newAlgorithm;
    }

    void signWithAnotherKey() {
        signing = newKey();
    }

    void setDown(boolean nowDown) {
        down = nowDown;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void describe(HttpExchange exchange) throws IOException {
        answer(
                exchange,
                down ? 503 : 200,
                Map.of(
                        "issuer", issuer(),
                        "authorization_endpoint", issuer() + "/authorize",
                        "token_endpoint", issuer() + "/token",
                        "jwks_uri", issuer() + "/keys",
                        "subject_types_supported", List.of("public")));
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> asked = fields(exchange.getRequestURI().getRawQuery());
        String code = RandomSecrets.ofBytes(12);
        codes.put(code, asked);
        String back = "%s?code=%s&state=%s"
                .formatted(asked.get("redirect_uri"), code, URLEncoder.encode(asked.get("state"), UTF_8));
        exchange.getResponseHeaders().set("Location", back);
        answer(exchange, 302, Map.of());
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> form = fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Map<String, String> asked = codes.remove(form.get("code"));
        String client = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        String challenge = CodeChallenge.compute(CodeChallengeMethod.S256, new CodeVerifier(form.get("code_verifier")))
                .getValue();
        if (asked != null
                && client.equals(exchange.getRequestHeaders().getFirst("Authorization"))
                && challenge.equals(asked.get("code_challenge"))) {
            answer(exchange, 200, Map.of("access_token", "unused", "token_type", "Bearer", "id_token", idToken(asked)));
        } else {
            answer(exchange, 400, Map.of("error", "invalid_grant"));
        }
    }

    private String idToken(Map<String, String> asked) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all = new HashMap<>(Map.of(
                "iss", issuer(), "aud", CLIENT, "iat", now - 3_600, "exp", now + 3_600, "nonce", asked.get("nonce")));
        all.putAll(claims);
        // As Dex and Okta do.
        if (!List.of(asked.get("scope").split(" ")).contains("groups")) {
            all.remove("groups");
        }
        try {
            var token = new SignedJWT(new JWSHeader(algorithm), JWTClaimsSet.parse(all));
            token.sign(algorithm.equals(JWSAlgorithm.ES256) ? new ECDSASigner(elliptic) : new RSASSASigner(signing));
            return token.serialize();
        } catch (ParseException | JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private static ECKey newEllipticKey() {
        try {
            return new ECKeyGenerator(Curve.P_256).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> fields(String form) {
        return Stream.of(form.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
    }

    private static void answer(HttpExchange exchange, int status, Object json) throws IOException {
        try (exchange) {
            byte[] body = JsonMapper.shared().writeValueAsBytes(json);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
