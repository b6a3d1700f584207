package org.pitledger.service.accounting.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.TestLedger;

class SheetPagesIT {

    private static final String HEADER = "Day,Table,Game,Shift,Opener,Fills,Credits,Closer,Drop";
    private static final String SCRIPT = "<script>alert(1)</script>";

    private final TestLedger ledger = TestLedger.shared();
    private final String table = Hands.newId("BJ");

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path folder;

    @Test
    void aSheetIsPreviewedAndOnlyThenRecordedAndStandsBesideNextYears() throws IOException {
        Path template = sheets().download("CSV template");
        String rows = "2012-06-01,%1$s,blackjack,day,1000,0,0,900,400\n2013-06-01,%1$s,blackjack,day,900,0,0,900,500\n";
        upload(Files.readString(template) + rows.formatted(table))
                .awaitText("#reading", "Nothing is stored yet")
                .check();

        assertThat(browser.text(".stats")).contains("$900.00", "$800.00");
        assertThat(ledger.owner()
                        .get("/reports/drop-and-hold?table=" + table)
                        .ok()
                        .path("rows"))
                .isEmpty();
        String recordedDays = browser.follow("Record 2 shifts").address();
        assertThat(recordedDays).contains("from=2012-06-01", "to=2013-06-01");
        assertThat(browser.open(recordedDays + "&table=" + table).text("tfoot")).contains("$900.00", "$800.00");
        assertThat(browser.open("/accounting/roll-ups?day=2013-06-01").texts("tbody tr"))
                .contains(table + " $500.00 $500.00 100.00% $400.00 $300.00 75.00% +$200.00");
    }

    @Test
    void scriptInASheetShowsAsText() throws IOException {
        sheets();

        upload("%s,%s\n2012-07-01,%s,blackjack,day,1,0,0,1,1,x\n".formatted(HEADER, SCRIPT, table))
                .awaitText("#reading", "Left out");
        assertThat(browser.text(".faults")).contains(SCRIPT);
        upload("%s\n2012-07-01,%s,blackjack,day,%s,0,0,1,1\n".formatted(HEADER, table, SCRIPT))
                .awaitText("#reading", "Nothing was stored");
        assertThat(browser.text(".faults")).contains("E2", SCRIPT);
        assertThat(browser.texts("main script")).isEmpty();
    }

    @Test
    void anAmbiguousDateIsSettledWithoutChoosingTheFileAgain() throws IOException {
        sheets();
        upload("%s\n03/07/2012,%s,blackjack,day,1,0,0,1,1\n".formatted(HEADER, table))
                .awaitText("#reading", "Nothing was stored");

        browser.choose("Dates", "Day first").awaitText("#reading", "Nothing is stored yet");

        assertThat(browser.text("tbody")).contains("Jul 3, 2012");
    }

    private Browser sheets() {
        return browser.at(ledger)
                .signIn(ledger.people().user(Role.ACCOUNTING), People.PASSWORD)
                .open("/accounting/sheets");
    }

    private Browser upload(String text) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "sheet", ".csv"), text);
        return browser.type("Sheet", file.toString());
    }
}
