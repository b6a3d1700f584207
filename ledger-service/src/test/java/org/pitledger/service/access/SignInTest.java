package org.pitledger.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.Visitor;

class SignInTest {
    private static final String WRONG = "/sign-in?error=wrong";
    private static final String TOO_SOON = "/sign-in?error=too-soon";

    private final TestLedger ledger = TestLedger.shared();
    private final Users users = ledger.bean(Users.class);
    private final String user = ledger.people().user(Role.SURVEILLANCE);
    private final Visitor browser = new Visitor(ledger.address());

    @Test
    void aStrangerIsSentToSignInAndThenOnToThePageTheyWanted() {
        assertThat(browser.get("/rounds?table=T07").location()).isEqualTo("/sign-in");
        Visitor onlooker = browser.copyAt(ledger.address());

        assertThat(browser.signIn(" " + user.toUpperCase(Locale.ROOT), People.PASSWORD))
                .isEqualTo("/rounds?table=T07");
        assertThat(browser.who()).isEqualTo(user + " [SURVEILLANCE]");
        assertThat(onlooker.who()).as("the cookie from before the sign-in").isEmpty();
    }

    @Test
    void theOwnerSignsInWithTheOwnersTokenAndNothingElse() {
        assertThat(browser.signIn("owner", "")).isEqualTo(WRONG);
        assertThat(browser.signIn("owner", ledger.people().api(Role.ADMIN).token()))
                .isEqualTo(WRONG);
        assertThat(browser.signIn("owner", ledger.ownerToken())).isEqualTo("/");
        assertThat(browser.who()).startsWith("owner [TABLE, SURVEILLANCE");
    }

    @Test
    void signingOutEndsTheSessionForACopyOfItsCookieToo() {
        browser.signIn(user, People.PASSWORD);
        Visitor copy = browser.copyAt(ledger.address());

        assertThat(browser.post("/sign-out", Map.of()).location()).isEqualTo("/sign-in?signed-out");
        assertThat(copy.who()).isEmpty();
    }

    @Test
    void aFormWithoutItsCsrfTokenDoesNothing() {
        assertThat(browser.postAsItIs("/sign-in", Map.of("username", user, "password", People.PASSWORD))
                        .location())
                .isEqualTo("/sign-in?error=expired");
        browser.signIn(user, People.PASSWORD);

        assertThat(browser.postAsItIs("/sign-out", Map.of()).status()).isEqualTo(403);
        assertThat(browser.who()).startsWith(user);
    }

    @Test
    void aSessionIsNoTokenAndATokenNoSession() {
        browser.signIn(user, People.PASSWORD);

        assertThat(browser.get("/api/v1/status").status()).isEqualTo(401);
        assertThat(ledger.owner().unchecked("GET", "/floor", null, null).location())
                .isEqualTo("/sign-in");
    }

    @Test
    void pagesAllowNothingFromOtherSitesAndTheCookieIsHiddenFromScripts() {
        var headers = browser.get("/floor").headers();

        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "http", "*");
        assertThat(headers.firstValue("Set-Cookie").orElseThrow()).contains("HttpOnly", "SameSite=Lax");
    }

    @Test
    void newRolesHoldAtOnceAndDisablingEndsTheSessionForGood() {
        browser.signIn(user, People.PASSWORD);
        users.setRoles(user, Set.of(Role.AUDITOR), OwnerToken.OWNER);
        assertThat(browser.who()).isEqualTo(user + " [AUDITOR]");

        users.disable(user, OwnerToken.OWNER);
        assertThat(new Visitor(ledger.address()).signIn(user, People.PASSWORD)).isEqualTo("/sign-in?error=no-role");
        users.enable(user, OwnerToken.OWNER);
        assertThat(browser.who()).isEmpty();
    }

    @Test
    void changingOnesPasswordNeedsTheOldOneAndEndsEverySession() {
        browser.signIn(user, People.PASSWORD);
        Caller self = Caller.of(user, Role.SURVEILLANCE);
        String longOne = "caf\u00e9 and a wheel ".repeat(6);

        assertThatThrownBy(() -> users.changePassword(self, "not the old one", longOne))
                .hasMessageContaining("not your password");
        users.changePassword(self, People.PASSWORD, longOne + "1");

        assertThat(browser.post("/anything", Map.of()).location()).isEqualTo("/sign-in");
        assertThat(browser.signIn(user, People.PASSWORD)).isEqualTo(WRONG);
        assertThat(browser.signIn(user, longOne + "2"))
                .as("wrong only past bcrypt's 72 bytes")
                .isEqualTo(WRONG);
        assertThat(browser.signIn(user, longOne.replace("\u00e9", "e\u0301") + "1"))
                .isEqualTo("/");
    }

    @Test
    void theDatabaseHoldsNoCookieAndASessionCannotBeCopiedOntoAnother() {
        Visitor admin = ledger.people().signedIn(Role.ADMIN);
        String adminsRow = newestRow();
        browser.signIn(user, People.PASSWORD);
        String mine = newestRow();
        assertThat(admin.cookieValues()).doesNotContain(adminsRow);

        ledger.asSuperuser()
                .sql(
                        "UPDATE browser_session SET attributes = (SELECT attributes FROM browser_session WHERE id = ?) WHERE id = ?")
                .params(adminsRow, mine)
                .update();

        assertThat(browser.who()).isEmpty();
        assertThat(admin.who()).endsWith("[ADMIN]");
    }

    @Test
    void concurrentGuessesGetFiveTriesAndLeaveTheUsersOwnBrowserAlone() {
        browser.signIn(user, People.PASSWORD);
        browser.post("/sign-out", Map.of());
        SignInThrottle throttle = ledger.bean(SignInThrottle.class);
        assertThat(IntStream.range(0, 6).parallel().mapToObj(number -> throttle.attempt(user, "guess", null)))
                .filteredOn(SignInThrottle.Outcome.WRONG::equals)
                .hasSize(5);

        Visitor stranger = new Visitor(ledger.address());
        IntStream.range(0, 5).forEach(number -> stranger.signIn(user, "guess " + number));
        ledger.asSuperuser()
                .sql("UPDATE password_guess SET guesses = 50 WHERE guesses = 5")
                .update();

        assertThat(stranger.signIn(user, People.PASSWORD)).isEqualTo(TOO_SOON);
        assertThat(browser.signIn(user, People.PASSWORD)).isEqualTo("/");
        ledger.asSuperuser()
                .sql("UPDATE password_guess SET tried_at = tried_at - interval '5 minutes'")
                .update();
        assertThat(stranger.signIn(user, People.PASSWORD)).isEqualTo("/");
    }

    private String newestRow() {
        return ledger.asSuperuser()
                .sql("SELECT id FROM browser_session ORDER BY used_at DESC LIMIT 1")
                .query(String.class)
                .single();
    }
}
