package org.pitledger.service.app.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Auditor;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;

/** On a ledger of its own, since what is asked depends on every name in it. */
class NamePagesIT {

    private static TestLedger ledger;

    @RegisterExtension
    final Browser browser = new Browser();

    @BeforeAll
    static void start() {
        ledger = TestLedger.fresh();
        ledger.record(Hands.round("at-T08").table("T08").events());
    }

    @AfterAll
    static void stop() {
        ledger.close();
    }

    @BeforeEach
    void signIn() {
        browser.at(ledger).signInAs(Role.ADMIN);
    }

    @Test
    void anAdminMergesAMistypedTableAndAccountingApprovesItsShiftsTogether() {
        shift("MB-2", "2026-03-01");
        shift("BM-2", "2026-03-02");
        shift("BM-2", "2026-03-03");
        assertThat(browser.open("/admin/names").texts("#tables tbody tr")).contains("BM-2 2 0\nLooks like MB-2");

        browser.follow("BM-2");
        browser.type("The right table", "mb 2").type("Reason", "<b>Swapped</b>").follow("Merge");
        assertThat(browser.text()).contains("Merged into MB-2", "second person: 2 amendments", "<b>Swapped</b>");

        browser.signInAs(Role.ACCOUNTING).open("/approvals");
        browser.follow("Move 2 records from table BM-2 to MB-2");
        browser.type("Reason for rejecting", "Let me ask the pit.").follow("Reject all");
        browser.signInAs(Role.ADMIN).open("/admin/names/table/BM-2");
        browser.follow("Propose again");
        browser.signInAs(Role.ACCOUNTING)
                .open("/approvals")
                .follow("Move 2 records")
                .follow("Approve all");
        assertThat(browser.text("body")).contains("Approved 2 amendments.");
        ledger.awaitCurrent();

        assertThat(browser.open("/accounting/shifts?from=2026-03-01&to=2026-03-03&table=mb2")
                        .text("tfoot"))
                .contains("$1,500.00");
        new Auditor(ledger).audit().passes();

        browser.signInAs(Role.ADMIN)
                .open("/admin/names/table/BM-2")
                .type("Reason", "It is real.")
                .follow("Take it back");
        assertThat(browser.text()).contains("The merge is taken back.", "second person: 2 amendments");
    }

    @Test
    void aTableThatWasOnlyEverMistypedIsMergedIntoANewName() {
        shift("cr_55", "2026-01-05");
        browser.open("/admin/names")
                .follow("cr_55")
                .type("The right table", "CR 55")
                .type("Reason", "A slip.")
                .follow("Merge");
        browser.click("CR-55 is a new table").follow("Merge");

        assertThat(browser.text()).contains("Merged into CR-55", "second person: 1 amendment");
    }

    @Test
    void aShiftIsOpenedOnlyOnceItsTableAndGameAreSettled() {
        ledger.list("baccarat", "BAC-61");
        browser.signInAs(Role.ACCOUNTING).open("/accounting/opener");
        long size = ledger.size();
        browser.type("Table", "bac 61")
                .type("Game", "Bacarat")
                .type("Shift", "day")
                .type("Gaming day", "2026-01-10");
        browser.type("Opened at", "10:00").type("Opener", "500").follow("Open the shift");
        assertThat(browser.texts("legend")).containsExactly("Did you mean Baccarat, or is this a new game?");
        assertThat(ledger.size()).isEqualTo(size);

        browser.click("I meant Baccarat").follow("Open the shift");
        assertThat(browser.address()).endsWith("/BAC-61.2026-01-10.day");
        assertThat(browser.text()).contains("Baccarat").doesNotContain("Bacarat");
    }

    @Test
    void aSheetIsRecordedOnlyOnceItsNamesAreSettled(@TempDir Path folder) throws IOException {
        ledger.list("blackjack", "BJ-71");
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), """
                Day,Table,Game,Shift,Opener,Fills,Credits,Closer,Drop
                2026-01-11,bj 71,Blakjack,day,1000,0,0,900,100
                2026-01-11,CR-72,Craps,day,2000,0,0,900,250
                """);
        browser.signInAs(Role.ACCOUNTING).open("/accounting/sheets").type("Sheet", sheet.toString());
        browser.awaitText("#reading", "table CR-72, game craps. Are they all new?")
                .check();
        browser.choose("Are they all new?", "They are all new").awaitText("#reading", "New to the ledger's list");
        assertThat(browser.texts("#record")).isEmpty();

        browser.choose("Did you mean Blackjack", "I meant blackjack")
                .awaitText("#reading", "Nothing is stored yet")
                .check();
        assertThat(browser.follow("Record 2 shifts").text("tbody"))
                .contains("BJ-71", "CR-72")
                .doesNotContain("Blakjack");
    }

    @Test
    void aSignAsksAboutWhatItDoesNotKnowAndForgetsAnAnswerToOtherWords() {
        long size = ledger.size();
        browser.open("/admin/tables")
                .type("Table", "TO8")
                .type("Game", "Premium Holdum")
                .follow("Next");
        assertThat(browser.texts("legend"))
                .containsExactly(
                        "Did you mean T08, or is this a new table?",
                        "Did you mean Premium Hold'Em, or is this a new game?");

        browser.click("TO8 is a new table")
                .click("I meant Premium Hold'Em")
                .type("Table", "Table 8")
                .follow("Next");
        assertThat(browser.texts(".field-error")).hasSize(1);
        assertThat(ledger.size()).isEqualTo(size);

        browser.click("I meant T08").follow("Next").follow("Post the sign");
        assertThat(browser.text("tbody")).contains("T08 Premium Hold'Em");
    }

    @Test
    void aTokensTablesAreConfirmedOneByOne() {
        browser.open("/admin/tokens").type("Name", "Pit 1").choose("Role", "Table");
        browser.type("Tables", "t08 Pit 31").follow("Issue the token");
        browser.click("I meant T08").click("Pit-31 is a new table").follow("Issue the token");

        assertThat(browser.text("tbody")).contains("Pit-31, T08");
    }

    @Test
    void aRetiredTableIsRefusedUntilItIsReinstated() {
        shift("RO-44", "2026-02-01");
        browser.open("/admin/names").follow("RO-44").follow("Retire");
        browser.open("/admin/tables")
                .type("Table", "ro 44")
                .type("Game", "Open Stud Poker")
                .follow("Next");
        assertThat(browser.text(".field-error")).isEqualTo("The table RO-44 is retired. An admin can reinstate it.");

        browser.open("/admin/names").follow("RO-44").follow("Reinstate");
        browser.open("/admin/tables")
                .type("Table", "ro 44")
                .type("Game", "Open Stud Poker")
                .follow("Next");
        assertThat(browser.text("h1")).isEqualTo("The sign of RO-44");
    }

    @Test
    void aSearchTakesAnySpellingAndSaysWhenThereIsNoSuchTable() {
        browser.signInAs(Role.SURVEILLANCE).open("/rounds").type("Table", "t 8").follow("Filter");
        assertThat(browser.find("tbody a").getDomAttribute("href")).contains("at-T08");

        assertThat(browser.open("/exceptions?table=TO8").text(".field-error"))
                .isEqualTo("The ledger has no table \"TO8\". Did you mean T08?");
    }

    private static void shift(String table, String day) {
        ledger.record(Shifts.open(table + "." + day, table, day + "T18:00-08:00")
                .close(day + "T23:00-08:00", 10_000_00)
                .drop(500_00)
                .events());
    }
}
