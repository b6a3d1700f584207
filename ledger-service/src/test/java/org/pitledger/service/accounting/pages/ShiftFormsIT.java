package org.pitledger.service.accounting.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;

/** Each test has a gaming day of its own, since a day is signed off whole. */
class ShiftFormsIT {

    private final TestLedger ledger = TestLedger.shared();
    private final String clerk = ledger.people().user(Role.ACCOUNTING);
    private final String second = ledger.people().user(Role.ACCOUNTING);
    private final String table = Hands.newId("BJ");

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aShiftGoesByFormsThroughABlindCountToSignOff() {
        String shift = open("2011-05-14");
        slip("Fill", "$1,500", "19:30");
        slip("Credit", "250.50", "1:15 am");
        browser.type("Closer", "9,000").type("Closed at", "02:00").follow("Close the shift");
        browser.follow("Count the drop")
                .type("Drop as you counted it", "4,321.09")
                .follow("Record my count");

        signIn(second);
        String days = "?from=2011-05-14&to=2011-05-14";
        assertThat(browser.open("/accounting/exports" + days).text(".notice"))
                .contains("Second count due", "the files that you download", shift);
        for (String page : List.of(
                "/accounting" + days,
                "/accounting/journal" + days,
                "/accounting/days/2011-05-14",
                ReportLinks.shift(shift),
                ReportLinks.count(shift))) {
            assertThat(browser.open(page).driver().getPageSource())
                    .as(page)
                    .doesNotContain("321.09", "432109", "071.59");
        }
        browser.type("Drop as you counted it", "4321.09").follow("Record my count");
        assertThat(browser.text(".notice")).contains("the drop is final");

        browser.open("/accounting/days/2011-05-14").follow("Sign off the day");
        assertThat(browser.field("I have read this report").getDomAttribute("aria-invalid"))
                .isEqualTo("true");
        browser.click("I have read this report").follow("Sign off the day");
        assertThat(browser.text(".sign-off")).contains("Signed off by " + second, "$2,071.59");
        var stored = ledger.owner().get("/shifts/" + shift).ok();
        assertThat(stored.path("countedWinCents").asLong()).isEqualTo(2_071_59);
        assertThat(stored.path("closedAt").asString()).isEqualTo("2011-05-15T09:00:00Z");
    }

    @Test
    void aWrongAmountKeepsWhatWasTypedAndADoubleClickStoresOnce() {
        String shift = open("2011-05-16");
        browser.type("Slip number", "70412");
        slip("Credit", "12.345", "19:30");
        assertThat(browser.field("Slip number").getDomProperty("value")).isEqualTo("70412");
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.field("Amount"));
        assertThat(browser.text(".field-error")).contains("12.345", "not an amount");

        browser.type("Slip number", "").type("Amount", "12.34");
        // Past the page's own guard against a second click, as when a browser sends a form again.
        Object statuses = browser.driver().executeScript("""
                const form = document.querySelector('form[action$="slips"]');
                const send = () => fetch(form.action, { method: 'POST', body: new URLSearchParams(new FormData(form)) });
                return Promise.all([send(), send()]).then((answers) => answers.map(({ status }) => status));""");

        assertThat(statuses).isEqualTo(List.of(200L, 200L));
        assertThat(ledger.owner()
                        .get("/shifts/" + shift)
                        .ok()
                        .path("creditsCents")
                        .asLong())
                .isEqualTo(12_34);
        open("2011-05-16");
        assertThat(browser.text(".field-error")).contains("already has a shift of this name");
    }

    @Test
    void countsThatDifferAskForAnotherWithoutShowingEither() {
        String shift = Hands.newId("shift");
        ledger.record(Shifts.open(shift, table, "2011-05-18T14:00:00-07:00")
                .close("2011-05-18T22:00:00-07:00", 10_000_00)
                .then(new DropCounted(clerk, 765_00))
                .events());

        signIn(second)
                .open(ReportLinks.count(shift))
                .type("Drop as you counted it", "865")
                .follow("Record my count");

        assertThat(browser.text("form.panel")).contains("Counts differ").doesNotContain("$765", "$865", "$100");
    }

    @Test
    void whatComesAfterTheReportWasReadStopsTheSignOffOrShowsAsALateChange() {
        String shift = Hands.newId("shift");
        Shifts events =
                Shifts.open(shift, table, "2011-05-20T14:00:00-07:00").close("2011-05-20T22:00:00-07:00", 10_000_00);
        signIn(clerk).open("/accounting/days/2011-05-20");
        ledger.record(events.drop(500_00).events());

        browser.click("I have read this report").follow("Sign off the day");
        assertThat(browser.text(".notice")).contains("has changed since you read its report");
        assertThat(browser.field("I have read this report").isSelected()).isFalse();
        browser.click("I have read this report").follow("Sign off the day");
        ledger.record(events.drop(600_00).events());

        browser.open("/accounting?from=2011-05-20&to=2011-05-20").follow("See the late changes");
        assertThat(browser.texts(".late tbody tr")).contains("Drop $500.00 $600.00 +$100.00");
        assertThat(browser.text(".streams")).contains(shift);
    }

    private String open(String day) {
        ledger.list("blackjack", table);
        signIn(clerk)
                .open("/accounting/opener")
                .type("Table", table)
                .type("Game", "Blackjack")
                .type("Shift", "Swing")
                .type("Gaming day", day)
                .type("Opened at", "18:00")
                .type("Opener", "10,000")
                .follow("Open the shift");
        return table + "." + day + ".swing";
    }

    private void slip(String kind, String amount, String time) {
        browser.choose("Kind", kind).type("Amount", amount).type("Time", time).follow("Record the slip");
    }

    private Browser signIn(String user) {
        return browser.at(ledger).signIn(user, People.PASSWORD);
    }
}
