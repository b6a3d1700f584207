package org.pitledger.service.surveillance.floor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.Visitor;

class FloorPageIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void fromSignInAMispaidHandIsExplainedWithinThreeClicks() {
        try (TestLedger ledger = TestLedger.fresh()) {
            String user = ledger.people().user(Role.SURVEILLANCE);
            browser.at(ledger).signIn(user, People.PASSWORD);
            assertThat(browser.text()).contains("No table has reported", "Nothing is waiting");

            ledger.record(Hands.round("T07-1").overpaid().events());
            browser.awaitText("#floor", "Mispaid");
            assertThat(browser.text(".lead")).contains("Sat, Mar 7, 2026", "nothing is recorded for today");
            assertThat(browser.text(".tile")).contains("T07", "Premium Hold'Em", "−$40.00", "1 hand", "1 exception");

            browser.check().theme("dark").check().signIn(user, People.PASSWORD).follow("Mispaid");
            assertThat(browser.text(".verdict"))
                    .contains("Seat 3 was overpaid $10.00 on the Ante", "The dealer does not qualify");
        }
    }

    @Test
    void aDropStaysOutOfSightUntilTwoCountersAgree() {
        TestLedger ledger = TestLedger.shared();
        Visitor accountant = ledger.people().signedIn(Role.ACCOUNTING);
        String shift = "\"stream\":\"%s\",\"at\":\"2019-05-04T12:00:00-07:00\"".formatted(Hands.newId("floor-shift"));
        ledger.owner().sendLines("""
                {"type":"ShiftOpened",%1$s,"seq":0,"table":"floor-1","game":"blackjack","shift":"day","openerCents":100000}
                {"type":"ShiftClosed",%1$s,"seq":1,"closerCents":0}
                {"type":"DropCounted",%1$s,"seq":2,"counter":"sim-first","amountCents":125000}
                """.formatted(shift)).ok();
        ledger.awaitCurrent();
        assertThat(accountant.get("/floor?day=2019-05-04").text())
                .contains("floor-1")
                .doesNotContain("1,250", "250.00");

        ledger.owner().sendLines("""
                {"type":"DropCounted",%s,"seq":3,"counter":"sim-second","amountCents":125000}""".formatted(shift)).ok();
        ledger.awaitCurrent();
        assertThat(accountant.get("/floor?day=2019-05-04").text()).contains("$1,250.00", "$250.00 counted", "20.0%");
    }
}
