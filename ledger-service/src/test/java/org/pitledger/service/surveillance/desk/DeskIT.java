package org.pitledger.service.surveillance.desk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.interactions.Actions;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.DisputeFact;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.TestLedger;

/** Surveillance's job, in a browser. */
class DeskIT {
    private static final String SCRIPT = "<script>document.title='run'</script><img src=x>";

    @RegisterExtension
    final Browser browser = new Browser();

    private final TestLedger ledger = TestLedger.shared();
    private final People people = new People(ledger);
    private final String operator = people.user(Role.SURVEILLANCE);
    private final String table = Hands.newId("T");
    private final String dealer = Hands.newId("D");
    private final String round = Hands.newId("desk");

    @BeforeEach
    void overpayAHand() {
        ledger.record(Hands.round(round).table(table).dealer(dealer).overpaid().events());
        browser.at(ledger).signIn(operator, People.PASSWORD);
    }

    @Test
    void aDisputeIsSettledWithASecondApprover() {
        browser.follow("Exceptions").type("Table", table).follow("Show").follow("Seat 3's Ante was overpaid $10.00.");
        browser.follow("Open a dispute").type("What is claimed", "Overpaid. " + SCRIPT);
        doubleClick("form[action='/disputes/new'] button");
        String dispute = browser.address();
        browser.type("Note", SCRIPT)
                .type("Camera", "PTZ 14")
                .type("Footage from", "ten past")
                .follow("Add the note");
        assertThat(browser.field("Note").getDomProperty("value")).isEqualTo(SCRIPT);
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.field("Footage from"));
        browser.type("Footage from", "0:05");
        doubleClick("form[action$='/notes'] button");
        browser.type("What the review found", "The Ante should have pushed.").follow("Record the finding");

        browser.follow("Record a payment")
                .choose("Where the chips or cash moved", "The cage")
                .type("Reason", SCRIPT);
        doubleClick(".payment button");
        browser.choose("The claim is", "Upheld").follow("Close the dispute");
        assertThat(browser.text("[role=alert]")).contains("still waits for a second person");
        browser.follow("$10.00 taken back from seat 3, at the cage.");
        assertThat(browser.texts("main button")).containsExactly("Withdraw it");

        String supervisor = people.user(Role.SURVEILLANCE);
        browser.signIn(supervisor, People.PASSWORD).follow("Approvals").follow("$10.00 taken back from seat 3");
        assertThat(browser.text()).contains(round, SCRIPT);
        doubleClick("form[action$='/approve'] button");
        browser.follow("Dispute " + round).choose("The claim is", "Upheld").follow("Close the dispute");

        assertThat(browser.text()).contains("$10.00 recovered", SCRIPT, "Camera PTZ 14 from 00:05:00");
        assertThat(browser.texts("main img, main script")).isEmpty();
        assertThat(ledger.owner().get(dispute).ok().at("/notes/0/footageAt").asString())
                .isEqualTo("2026-03-08T00:05:00-08:00");
        Log log = ledger.bean(Log.class);
        assertThat(log.stream(DisputeFact.streamOf(round))).hasSize(4);
        assertThat(log.stream(CorrectionFact.streamOf(round))).hasSize(2);

        assertThat(browser.follow("Report").text())
                .contains("The claim is upheld. $10.00 recovered.", "K♠ K♦ 5♣", "$10.00 over")
                .doesNotContain(dealer, "PTZ 14", supervisor);
        assertThat(browser.follow("For a gaming agent").text()).contains(dealer, "PTZ 14", "approved by " + supervisor);
        assertThat(printedPages()).isEqualTo(1);
        assertThat(browser.follow("Disputes").follow("Closed").text()).contains(table);
    }

    @Test
    void aMistypedCardIsAmendedByTypingOverIt() {
        browser.theme("dark")
                .width(768)
                .open("/exceptions/" + round + ".mispaid")
                .follow("Take it")
                .follow("Amend the record");
        browser.type("Cards at step 4", "7h 4c Qx")
                .type("Reason", "A seven on video.")
                .follow("Send for approval");
        assertThat(browser.text(".field-error")).contains("\"7h 4c Qx\" is not a list of cards");

        browser.type("Cards at step 4", "7H,4c Q♦").follow("Send for approval");

        assertThat(browser.text())
                .contains("The dealer is dealt 2h 4c Qd.", "The dealer is dealt 7h 4c Qd.")
                .containsSubsequence("From", "Mispaid", "to", "Correct");
        ledger.owner().post("/corrections/" + round + ".1/approve").ok();
        assertThat(browser.follow("Replay the hand").follow("Open a dispute").text())
                .contains("As first recorded: mispaid");
    }

    @Test
    void aDealersErrorsLeadToTheHandsAndAnExceptionIsCleared() {
        browser.follow("Patterns")
                .type("First gaming day", "2026-03-07")
                .type("Last gaming day", "2026-03-07")
                .follow("Show");
        browser.leave(() -> browser.find("a[href$='dealer=" + dealer + "']").click());
        assertThat(browser.text("tbody")).contains(round, "$10.00");

        browser.open("/exceptions/" + round + ".mispaid")
                .type("Or clear it", "Too small to chase.")
                .follow("Clear it");

        assertThat(browser.open("/exceptions?table=" + table).text()).contains("There are none here");
        assertThat(browser.follow("Cleared").text("tbody")).contains(operator);
    }

    private void doubleClick(String selector) {
        browser.leave(() -> new Actions(browser.driver())
                .doubleClick(browser.find(selector))
                .perform());
    }

    private long printedPages() {
        byte[] pdf = Base64.getDecoder().decode((String) browser.driver()
                .executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
                .get("data"));
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, ISO_8859_1))
                .results()
                .count();
    }
}
