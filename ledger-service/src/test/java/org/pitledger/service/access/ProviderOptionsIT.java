package org.pitledger.service.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.pitledger.service.testing.SlowClients;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.Visitor;

/** A ledger behind a proxy, whose provider signs with an elliptic curve and sends groups only when asked. */
class ProviderOptionsIT {
    private static final LoopbackProvider PROVIDER = new LoopbackProvider();
    private static final TestLedger LEDGER = TestLedger.fresh(Map.ofEntries(
            Map.entry("pitledger.oidc.issuer", PROVIDER.issuer()),
            Map.entry("pitledger.oidc.client-id", LoopbackProvider.CLIENT),
            Map.entry("pitledger.oidc.client-secret", LoopbackProvider.SECRET),
            Map.entry("pitledger.oidc.roles-claim", "groups"),
            Map.entry("pitledger.oidc.scopes", "profile,groups"),
            Map.entry("pitledger.oidc.algorithm", "ES256"),
            Map.entry("server.forward-headers-strategy", "native")));

    private final Visitor desk = new Visitor(LEDGER.address());

    @AfterAll
    static void stop() {
        LEDGER.close();
        PROVIDER.close();
    }

    @Test
    void theGroupsAreAskedForAndTheChosenAlgorithmIsTaken() {
        assertThat(signIn(JWSAlgorithm.ES256)).isEqualTo("/");
        assertThat(desk.who()).endsWith("[AUDITOR]");
    }

    @Test
    void noOtherAlgorithmIsTakenEvenWithAPublishedKey() {
        assertThat(signIn(JWSAlgorithm.RS256)).isEqualTo("/sign-in?error=provider");
        assertThat(desk.who()).isEmpty();
    }

    @Test
    void theProxysHeadersGiveTheRedirectAddressAndASecureCookie() {
        try (var proxy = new SlowClients(LEDGER.as("unused"))) {
            proxy.open(proxy.head(
                    "GET /sign-in/oidc",
                    "Connection: close",
                    "X-Forwarded-Proto: https",
                    "X-Forwarded-Host: ledger.example",
                    "X-Forwarded-Port: 8443"));

            assertThat(proxy.answers().get(0))
                    .contains("redirect_uri=https://ledger.example:8443/sign-in/oidc/callback")
                    .containsPattern("Set-Cookie: pitledger-.*; Secure");
        }
    }

    private String signIn(JWSAlgorithm algorithm) {
        PROVIDER.vouchFor(Map.of("sub", "sim-subject", "groups", List.of("pitledger-auditor")));
        PROVIDER.signWith(algorithm);
        String callback = desk.get(PROVIDER.issuer() + desk.get("/sign-in/oidc").location())
                .location();
        return desk.get(callback).location();
    }
}
