package org.pitledger.service.accounting.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.simulator.Fault;
import org.pitledger.simulator.Floor;

/** A simulated day with a skimmed drop box, as accounting reads it. */
class ReportPagesIT {

    private static final List<Fault> FAULTS = new ArrayList<>();

    private static TestLedger ledger;

    @RegisterExtension
    final Browser browser = new Browser();

    @BeforeAll
    static void recordTheDay() {
        ledger = TestLedger.fresh();
        ledger.record(Floor.seeded(4)
                .withTables(4)
                .planting(Fault.Kind.SKIMMED_DROP)
                .reportingFaultsTo(FAULTS::add)
                .days(1));
    }

    @AfterAll
    static void stop() {
        ledger.close();
    }

    @Test
    void accountingFindsTheSkimmedShiftAndGoesOnDownToOneHand() {
        Fault skim = FAULTS.stream()
                .filter(fault -> fault.kind() == Fault.Kind.SKIMMED_DROP)
                .findFirst()
                .orElseThrow();

        signIn(Role.ACCOUNTING);
        assertThat(browser.address()).isEqualTo("/accounting");
        browser.leave(browser.find(".findings a")::click);

        assertThat(browser.address()).isEqualTo("/accounting/shifts/" + skim.stream());
        assertThat(browser.text(".notice"))
                .contains(Figures.dollars(-skim.cents()) + " less than the hands account for");
        browser.follow("Luck and play");
        String round = browser.text("tbody .row-link");
        assertThat(browser.find("tbody .row-link").getDomAttribute("href")).isEqualTo("/rounds/" + round);
        assertThat(ledger.owner().get("/rounds/" + round).status()).isEqualTo(200);
    }

    @Test
    void eachBarOfTheWaterfallIsTheReportsFigureAndOpensShiftsThatAddUpToIt() {
        var report = ledger.owner().get("/reports/waterfall").ok().path("rows").get(0);
        signIn(Role.AUDITOR).open("/accounting");

        assertThat(browser.texts(".bar-amount"))
                .containsExactly(
                        Figures.dollars(report.path("theoreticalWinCents").asLong()),
                        Figures.signed(report.path("luckAndPlayCents").asLong()),
                        Figures.signed(report.path("dealerErrorCents").asLong()),
                        Figures.signed(report.path("unexplainedCents").asLong()),
                        Figures.signed(report.path("unrecordedCents").asLong()),
                        Figures.dollars(report.path("countedWinCents").asLong()));
        assertThat(browser.text(".stats"))
                .contains(Figures.percent(report.path("holdPercent").asDouble(), 2));
        assertThat(browser.text()).doesNotContain("Open a shift", "Count room");
        browser.follow("Dealer error");
        assertThat(browser.text("tfoot"))
                .contains(Figures.signed(report.path("dealerErrorCents").asLong()));
    }

    @Test
    void eachWagerHasItsChartAndPursuitItsWarning() {
        signIn(Role.ACCOUNTING).follow("Wagers");

        assertThat(browser.texts(".notice"))
                .singleElement()
                .asString()
                .contains("5 Card Pursuit", "favours the player");
        assertThat(browser.texts(".hold figcaption"))
                .filteredOn(caption -> caption.startsWith("Main game"))
                .hasSize(4);
        browser.follow("Main game");
        assertThat(browser.texts("tbody .row-link")).isNotEmpty();
    }

    @Test
    void theOtherReportsShowTheSameWinAndGiveTheirFiles() throws IOException {
        String win = Figures.dollars(ledger.owner()
                .get("/reports/waterfall")
                .ok()
                .path("rows")
                .get(0)
                .path("countedWinCents")
                .asLong());
        signIn(Role.ACCOUNTING);

        assertThat(browser.follow("Drop and hold").text("tfoot")).contains(win);
        assertThat(browser.follow("Roll-ups").text(".sum")).contains(win);
        assertThat(browser.follow("Sign-off").text(".grand")).contains(win);
        assertThat(browser.follow("Table P&L").texts("tbody .row-link")).contains("T01", "T04");
        assertThat(browser.follow("Payouts").text("h2")).endsWith("over $3,000");
        assertThat(browser.follow("Journal").texts("tfoot td")).hasSize(2).containsOnly(browser.text("tfoot td"));
        assertThat(Files.readString(browser.follow("Exports").download("CSV file of Daily journal")))
                .contains("Table games revenue");
    }

    @Test
    void theMasterGameReportPrintsWithSignatureLinesAndNoControls() {
        signIn(Role.ACCOUNTING).follow("Sign-off");
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));

        assertThat(browser.text("body"))
                .contains("Master game report", "Month to date", "Counted by", "Verified by")
                .doesNotContain("Sign off the day", "Count room");
    }

    private Browser signIn(Role role) {
        return browser.at(ledger).signIn(ledger.people().user(role), People.PASSWORD);
    }
}
