package org.pitledger.service.accounting.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Auditor;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

/** The ledger is this class's own, so that an audit of it is quick. */
class ShiftCorrectionIT {

    @AutoClose
    private static final TestLedger LEDGER = TestLedger.fresh();

    private final String clerk = LEDGER.people().user(Role.ACCOUNTING);
    private final String second = LEDGER.people().user(Role.ACCOUNTING);

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aShiftUnderTheWrongTableAndDayIsMendedAndFreesItsName() {
        signIn(clerk);
        open("BJ-7", "2011-05-14", "18:00");
        slip("1,500", "19:30");
        slip("40", "20:00");
        closeAndCount("BJ-7.2011-05-14.swing");

        signIn(clerk).open(ReportLinks.shift("BJ-7.2011-05-14.swing")).follow("Correct or void");
        browser.type("Reason", "Typed under the wrong table.").follow("Send for approval");
        assertThat(browser.text(".notice")).contains("Nothing differs");
        LEDGER.list("blackjack", "BJ-1");
        browser.type("Table", "bj 1")
                .type("Gaming day", "2011-05-13")
                .type("Drop", "4,100")
                .type("Closer", "9,00");
        browser.find("#slip2-strike").click();
        browser.find("#new-amount").sendKeys("400");
        browser.find("#new-time").sendKeys("03:00");
        browser.follow("Send for approval");
        assertThat(browser.text(".field-error")).contains("not an amount");
        browser.type("Closer", "9,000").follow("Send for approval");
        assertThat(browser.text(".notice.warn"))
                .contains("A fill on Sat, May 14, 03:00 comes after the close on Sat, May 14, 02:00");
        browser.find("#new-time").clear();
        browser.find("#new-time").sendKeys("01:00");
        browser.follow("Send for approval");
        assertThat(browser.text(".notice")).contains("Waiting for a second person", "Typed under the wrong table.");
        assertThat(rows("BJ-7")).hasSize(1);

        approve("BJ-7.2011-05-14.swing");
        assertThat(browser.text())
                .contains("BJ-1, swing shift", "Drop is final")
                .doesNotContain("Waiting for");
        assertThat(rows("BJ-7")).isEmpty();
        JsonNode mended = rows("BJ-1").get(0);
        assertThat(mended.path("day").asString()).isEqualTo("2011-05-13");
        assertThat(mended.path("closedAt").asString()).isEqualTo("2011-05-14T09:00:00Z");
        assertThat(mended.path("fillsCents").asLong()).isEqualTo(1_900_00);
        assertThat(mended.path("countedWinCents").asLong()).isEqualTo(1_200_00);
        assertThat(browser.open("/accounting/days/2011-05-13").text(".grand")).contains("4,100.00", "1,200.00");

        open("BJ-7", "2011-05-14", "18:00");
        assertThat(browser.address()).isEqualTo(ReportLinks.shift("BJ-7.2011-05-14.swing.2"));
        open("bj-1", "2011-05-13", "18:00");
        assertThat(browser.text(".field-error")).contains("already has a shift of this name");
        new Auditor(LEDGER).audit().passes("Shift BJ-7.2011-05-14.swing was amended", "The audit passes");
    }

    @Test
    void aVoidedShiftLeavesASignedDayAndTheRealOneTakesItsName() {
        signIn(clerk);
        open("BJ-2", "2011-06-14", "18:00");
        closeAndCount("BJ-2.2011-06-14.swing");
        LEDGER.owner().post("/days/2011-06-14/sign-off").ok();

        signIn(clerk).open(ReportLinks.shift("BJ-2.2011-06-14.swing")).follow("Correct or void");
        browser.type("Why it should be voided", "The table never opened.").follow("Void the shift");
        assertThat(browser.text(".notice")).contains("Waiting for a second person", "Void the whole shift");
        approve("BJ-2.2011-06-14.swing");
        assertThat(browser.text(".notice")).contains("This shift is void");
        assertThat(rows("BJ-2")).isEmpty();
        assertThat(LEDGER.owner().get("/reports/journal?table=BJ-2").ok().path("rows"))
                .isEmpty();
        assertThat(browser.open("/accounting/days/2011-06-14").texts(".late tbody tr"))
                .contains("Drop $4,000.00 $0.00 −$4,000.00");

        browser.open(ReportLinks.shift("BJ-2.2011-06-14.swing")).follow("Open the real shift");
        browser.type("Opened at", "19:00").type("Opener", "8,000").follow("Open the shift");
        assertThat(rows("BJ-2").findValuesAsString("openerCents")).containsExactly("800000");

        browser.open(ReportLinks.shift("BJ-2.2011-06-14.swing")).follow("Correct or restore");
        browser.type("Why it should be restored", "Second thoughts.").follow("Restore the shift");
        assertThat(browser.text(".field-error")).contains("already has a shift of this name");
        new Auditor(LEDGER).audit().passes("Shift BJ-2.2011-06-14.swing was voided", "The audit passes");
        LEDGER.rebuild();
        assertThat(rows("BJ-2").findValuesAsString("stream")).containsExactly("BJ-2.2011-06-14.swing.2");
    }

    @Test
    void oddTimesAreQuestionedAndTheNextShiftIsOfferedItsDay() {
        signIn(clerk);
        open("BJ-3", "2011-07-14", "05:50");
        assertThat(browser.text(".notice.warn")).contains("opens on Fri, Jul 15, 05:50");
        browser.type("Opened at", "2011-07-14 22:00").follow("Open the shift");
        slip("500", "21:00");
        assertThat(browser.text(".notice.warn")).contains("A fill on Fri, Jul 15, 21:00 comes long after the opening");
        slip("500", "23:00");

        browser.type("Closer", "9,000").type("Closed at", "22:30").follow("Close the shift");
        assertThat(browser.text(".notice.warn")).contains("comes after the close");
        browser.click("The times are right").type("Closed at", "6:00 pm").follow("Close the shift");
        assertThat(browser.text(".notice.warn")).contains("closes on Fri, Jul 15, 18:00, long after it opens");
        assertThat(rows("BJ-3").at("/0/closedAt").isNull()).isTrue();
        browser.click("The times are right").follow("Close the shift");

        browser.follow("Open the next shift");
        assertThat(browser.field("Gaming day").getDomProperty("value")).isEqualTo("2011-07-15");
        browser.type("Shift", "day")
                .type("Opened at", "10:00")
                .type("Opener", "9,000")
                .follow("Open the shift");
        assertThat(browser.text(".notice.warn")).contains("overlaps the swing shift of BJ-3");
    }

    private void open(String table, String day, String time) {
        LEDGER.list("blackjack", table);
        browser.open("/accounting/opener")
                .type("Table", table)
                .type("Game", "Blackjack")
                .type("Shift", "Swing")
                .type("Gaming day", day)
                .type("Opened at", time)
                .type("Opener", "10,000")
                .follow("Open the shift");
    }

    private void slip(String amount, String time) {
        browser.type("Amount", amount).type("Time", time).follow("Record the slip");
    }

    private void closeAndCount(String shift) {
        browser.type("Closer", "9,000").type("Closed at", "02:00").follow("Close the shift");
        for (String counter : List.of(clerk, second)) {
            LEDGER.bean(Shifts.class).count(shift, 4_000_00, "", Caller.of(counter, Role.ACCOUNTING));
        }
    }

    private void approve(String shift) {
        signIn(second).open(ReportLinks.shift(shift)).follow("Review it");
        browser.follow("Approve").follow("See the shift");
    }

    private static JsonNode rows(String table) {
        LEDGER.awaitCurrent();
        return LEDGER.owner().get("/reports/drop-and-hold?table=" + table).ok().path("rows");
    }

    private Browser signIn(String user) {
        return browser.at(LEDGER).signIn(user, People.PASSWORD);
    }
}
