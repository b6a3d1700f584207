package org.pitledger.service.access.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.Visitor;

class SignInPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final TestLedger ledger = TestLedger.shared();
    private final People people = ledger.people();

    @Test
    void aWrongPasswordKeepsTheNameAndTheRightOneGoesOnToThePageThatWasShared() {
        String user = people.user(Role.ACCOUNTING);

        browser.at(ledger)
                .open("/games/open-stud")
                .type("Username", user)
                .type("Password", "a guess")
                .follow("Sign in");
        assertThat(browser.text()).contains("do not match");
        assertThat(browser.field("Username").getDomProperty("value")).isEqualTo(user);

        browser.theme("dark").check().type("Password", People.PASSWORD).follow("Sign in");
        assertThat(browser.address()).isEqualTo("/games/open-stud");
        assertThat(browser.follow("Sign out").text()).contains("You are signed out.");
    }

    @ParameterizedTest
    @CsvSource({"SURVEILLANCE,/floor", "AUDITOR,/audit"})
    void eachRoleLandsOnItsHomePage(Role role, String page) {
        assertThat(people.signedIn(role).get("/").location()).endsWith(page);
    }

    @Test
    void aPersonChangesTheirOwnPassword() {
        String user = people.user(Role.AUDITOR);
        browser.at(ledger).signIn(user, People.PASSWORD).follow(user);

        change("not the one", "four aces on the river");
        assertThat(browser.text("#current-note")).isEqualTo("That is not your password.");
        change(People.PASSWORD, "four aces on the river");
        assertThat(browser.text()).contains("Your password is changed.");

        assertThat(new Visitor(ledger.address()).signIn(user, "four aces on the river"))
                .isEqualTo("/");
    }

    private void change(String present, String wanted) {
        browser.type("Present password", present)
                .type("New password", wanted)
                .type("New password again", wanted)
                .follow("Change it");
    }
}
