package org.pitledger.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.Visitor;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class ProviderSignInIT {
    private static final String FAILED = "/sign-in?error=provider";
    private static final String NO_ROLE = "/sign-in?error=no-role";
    private static final LoopbackProvider PROVIDER = new LoopbackProvider();
    private static final TestLedger LEDGER = TestLedger.fresh(Map.of(
            "pitledger.oidc.issuer",
            PROVIDER.issuer(),
            "pitledger.oidc.client-id",
            LoopbackProvider.CLIENT,
            "pitledger.oidc.client-secret",
            LoopbackProvider.SECRET,
            "pitledger.oidc.roles-claim",
            "realm_access.roles",
            "pitledger.oidc.group.surveillance",
            "eye-in-the-sky"));

    private final String subject = Hands.newId("sim-subject") + "@example.com";
    private final Visitor desk = new Visitor(LEDGER.address());
    private final Users users = LEDGER.bean(Users.class);

    /** Before all else, since the provider is asked about itself only until it has answered once. */
    @BeforeAll
    static void aProviderThatIsDownKeepsOutOnlyItsOwnUsers() {
        PROVIDER.setDown(true);
        assertThat(new Visitor(LEDGER.address()).get("/sign-in/oidc").location())
                .isEqualTo(FAILED);
        assertThat(LEDGER.people().signedIn(Role.ADMIN).who()).endsWith("[ADMIN]");
        PROVIDER.setDown(false);
    }

    @AfterAll
    static void stop() {
        LEDGER.close();
        PROVIDER.close();
    }

    @Test
    void aUserGetsTheRolesOfTheirGroupsAndTheLogLearnsNothingPersonal() {
        long start = LEDGER.size();
        desk.get("/rounds/T07-1");

        assertThat(signIn(desk, "eye-in-the-sky", "admin", "pitledger-auditor")).isEqualTo("/rounds/T07-1");
        assertThat(desk.who()).matches("oidc-\\p{XDigit}{24} \\[SURVEILLANCE, AUDITOR]");
        assertThat(users.find(idAt(desk)).orElseThrow().name()).isEqualTo("Simulated Name");
        assertThat(LEDGER.owner().get("/log/entries?start=" + start).text())
                .contains("UserAdded", idAt(desk))
                .doesNotContain(subject, "Simulated Name");
    }

    @Test
    void aLaterSignInIsTheSamePersonWithTheGroupsOfThatDay() {
        signIn(desk, "pitledger-admin");
        String id = idAt(desk);
        Api token = LEDGER.people().apiOf(id, Role.ADMIN);

        assertThat(signIn(new Visitor(LEDGER.address()), "pitledger-accounting"))
                .isEqualTo("/");
        assertThat(desk.who()).isEqualTo(id + " [ACCOUNTING]");
        token.get("/me").problem(401, "unauthorized");
    }

    @Test
    void someoneInNoGroupIsTurnedAwayAndLeavesNoEntry() {
        long size = LEDGER.size();

        assertThat(signIn(desk, "housekeeping")).isEqualTo(NO_ROLE);
        assertThat(desk.who()).isEmpty();
        assertThat(LEDGER.size()).isEqualTo(size);
    }

    @Test
    void aUserWhoIsDisabledHereStaysOutWhateverTheProviderSays() {
        signIn(desk, "pitledger-admin");
        String id = idAt(desk);
        users.disable(id, OwnerToken.OWNER);

        assertThat(signIn(desk, "pitledger-admin")).isEqualTo(NO_ROLE);
        assertThatThrownBy(() -> users.setPassword(id, People.PASSWORD, OwnerToken.OWNER))
                .hasMessageContaining("no password here");
    }

    static Stream<Map<String, Object>> flaws() {
        return Stream.of(
                Map.of("aud", "another-client"),
                Map.of("iss", PROVIDER.issuer() + "/another-realm"),
                Map.of("nonce", "of another sign-in"),
                Map.of("exp", Instant.now().minusSeconds(1_800).getEpochSecond()));
    }

    @ParameterizedTest
    @MethodSource("flaws")
    void anIdTokenThatIsNotForThisSignInIsRefused(Map<String, Object> flaw) {
        Map<String, Object> claims = claims("pitledger-admin");
        claims.putAll(flaw);
        PROVIDER.vouchFor(claims);

        assertThat(desk.get(callback(desk)).location()).isEqualTo(FAILED);
        assertThat(desk.who()).isEmpty();
    }

    @Test
    void anIdTokenUnderAnotherKeyIsRefused() {
        PROVIDER.vouchFor(claims("pitledger-admin"));
        PROVIDER.signWithAnotherKey();

        assertThat(desk.get(callback(desk)).location()).isEqualTo(FAILED);
    }

    @Test
    void theProvidersAnswerCountsOnlyInTheBrowserThatAsked() {
        PROVIDER.vouchFor(claims("pitledger-admin"));
        String callback = callback(desk);
        Visitor before = desk.copyAt(LEDGER.address());

        assertThat(new Visitor(LEDGER.address()).get(callback).location()).isEqualTo(FAILED);
        assertThat(desk.get(callback).location()).isEqualTo("/");
        assertThat(before.who()).isEmpty();
    }

    @Test
    void settingsComeFromTheEnvironmentAndAPlainAddressElsewhereIsRefused() {
        Map<String, Object> variables = new HashMap<>(
                Map.of("PITLEDGER_OIDC_ISSUER", "https://login.example.com", "PITLEDGER_OIDC_CLIENT_ID", "id"));
        var environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new SystemEnvironmentPropertySource("test", variables));
        assertThatThrownBy(() -> ProviderSettings.from(environment))
                .hasMessageContaining("PITLEDGER_OIDC_CLIENT_SECRET");

        variables.put("PITLEDGER_OIDC_CLIENT_SECRET", "secret");
        assertThat(ProviderSettings.from(environment).rolesIn(Map.of("groups", "pitledger-admin")))
                .isEmpty();
        variables.put("PITLEDGER_OIDC_ROLES_CLAIM", "groups");
        variables.put("PITLEDGER_OIDC_GROUP_ADMIN", "it");
        assertThat(ProviderSettings.from(environment).rolesIn(Map.of("groups", "it")))
                .containsExactly(Role.ADMIN);

        assertThat(ProviderSettings.from(environment).scopes()).containsExactly("openid", "profile");
        variables.put("PITLEDGER_OIDC_SCOPES", "email, groups openid");
        assertThat(ProviderSettings.from(environment).scopes()).containsExactly("openid", "email", "groups");
        variables.put("PITLEDGER_OIDC_SCOPES", "\"profile groups\"");
        assertThatThrownBy(() -> ProviderSettings.from(environment)).hasMessageContaining("no quotes");
        variables.remove("PITLEDGER_OIDC_SCOPES");
        variables.put("PITLEDGER_OIDC_ALGORITHM", "none");
        assertThatThrownBy(() -> ProviderSettings.from(environment)).hasMessageContaining("one of [RS256, ");

        variables.put("PITLEDGER_OIDC_ISSUER", "http://login.example.com");
        assertThatThrownBy(() -> ProviderSettings.from(environment)).hasMessageContaining("must be an https address");
    }

    private String signIn(Visitor browser, String... groups) {
        PROVIDER.vouchFor(claims(groups));
        return browser.get(callback(browser)).location();
    }

    private Map<String, Object> claims(String... groups) {
        return new HashMap<>(
                Map.of("sub", subject, "name", "Simulated Name", "realm_access", Map.of("roles", List.of(groups))));
    }

    /** Goes to the provider, and gives the address that it sends the browser back to. */
    private static String callback(Visitor browser) {
        return browser.get(PROVIDER.issuer() + browser.get("/sign-in/oidc").location())
                .location();
    }

    private static String idAt(Visitor browser) {
        return browser.who().split(" ")[0];
    }
}
