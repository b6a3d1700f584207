package org.pitledger.service.rounds.replayer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.pitledger.rules.Replay;
import org.pitledger.rules.ReplayedWager;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.corrections.Corrections;
import org.pitledger.service.corrections.RequestedEdit;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.ToolRun;
import org.pitledger.service.testing.Visitor;
import org.pitledger.simulator.Floor;

class ReplayerIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final TestLedger ledger = TestLedger.shared();
    private final String round = Hands.newId("replayed");
    private final List<Event> overpaid =
            Hands.round(round).table(round).overpaid().events();

    @Test
    void aHandIsSteppedThroughByKeyboardAndPlaysByItself() {
        open(overpaid);
        assertThat(browser.text(".wagers tr.marked")).contains("Ante", "+$10.00", "$0.00", "Overpaid $10.00", "pushes");
        assertThat(cards(".seat .plays, .board .plays")).containsExactlyInAnyOrder("Ks", "Kd", "7d", "9h", "Js");
        assertThat(browser.text("#clock")).isEqualTo("21:14:05");

        browser.press(Keys.HOME);
        assertThat(cards(".card")).isEmpty();
        browser.press(String.valueOf(Keys.ARROW_RIGHT).repeat(7));
        assertThat(browser.text("li[aria-current]")).contains("The board shows 4 cards.");
        assertThat(cards(".card")).containsExactlyInAnyOrder("Ks", "Kd", "5c", "2c", "7d", "9h", "Js");
        assertThat(browser.address()).endsWith("#step-7");

        browser.theme("dark").check().press(Keys.SPACE).awaitText("li[aria-current]", "The round closes.");
        assertThat(cards(".dealer .card")).containsExactly("2h", "4c", "Qd");
    }

    @Test
    void theEvidenceThatABrowserDownloadsIsAcceptedByProve() {
        Path evidence = open(overpaid).download("Download evidence");

        ToolRun proved = ToolRun.of(
                Map.of(),
                "prove",
                evidence.toString(),
                "--key",
                ledger.folder().resolve("log.vkey").toString());

        assertThat(proved.status())
                .as("a sound proof of a mispaid hand: %s", proved.err())
                .isEqualTo(1);
        assertThat(proved.out()).contains(round, "mispaid");
    }

    @Test
    void liveCardsAreBacksAndOnceTheyAreOutAnOpenHandSaysWhatWouldBeOwed() {
        open(overpaid.subList(0, 9));
        assertThat(browser.text(".verdict")).contains("in play");
        assertThat(browser.texts(".card .back")).hasSize(10);
        assertThat(browser.driver().getPageSource()).doesNotContain("data-card=", "K♠", "kings");

        ledger.record(overpaid.subList(9, 10));
        browser.follow("Look again");
        assertThat(browser.text(".verdict"))
                .contains("has not closed", "overpaid $10.00")
                .doesNotContain("Unsettled", "Play");
        assertThat(browser.text(".wagers")).contains("Owed if it closed now", "Play $30.00 — +$30.00");
    }

    @Test
    void theOriginalStandsBesideTheAmendedAndAReasonStaysText() {
        ledger.record(overpaid);
        Corrections corrections = ledger.bean(Corrections.class);
        var push = new RequestedEdit(CorrectionFact.Edit.Action.REPLACE, 9, """
                {"type":"WagerSettled","seat":3,"wager":"ante","netCents":0}""");
        corrections.amend(round, List.of(push), "<script>alert(1)</script>", Caller.of("sim-first", Role.SURVEILLANCE));
        corrections.approve(round + ".1", Caller.of("sim-second", Role.SURVEILLANCE));

        open(List.of());
        assertThat(browser.text(".verdict")).contains("Correct");
        assertThat(browser.text("#corrections")).contains("approved by sim-second", "<script>alert(1)</script>");
        assertThat(browser.texts(".versions > div"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("Mispaid", "pays $10.00 on seat 3's Ante"),
                        amended -> assertThat(amended).contains("Correct", "pushes seat 3's Ante"));
        assertThat(browser.follow("As first recorded").text(".verdict")).contains("Mispaid");
    }

    @Test
    void everyHandOfEveryGameIsDrawnWithTheLinesThatItHit() {
        Map<String, List<Event>> rounds = Floor.seeded(7)
                .withTables(4)
                .withErrorRate(0.5)
                .rounds(40)
                .map(event -> new Event(round + event.stream(), event.seq(), event.at(), event.fact()))
                .collect(Collectors.groupingBy(Event::stream));
        ledger.record(rounds.values().stream().flatMap(List::stream));
        Visitor accountant = ledger.people().signedIn(Role.ACCOUNTING);

        rounds.forEach((id, events) -> {
            String page = accountant.get("/rounds/" + id).text();
            List<ReplayedWager> wagers = Replay.of(events).wagers();
            long linesHit = wagers.stream()
                    .filter(wager -> wager.line() != null)
                    .map(wager -> List.of(wager.wager(), wager.line()))
                    .distinct()
                    .count();
            assertThat(page).contains("class=\"felt").doesNotContain("Download evidence");
            assertThat(page.split("marked hit", -1)).as(id).hasSize((int) linesHit + 1);
            assertThat(page.contains("paid wrong") || page.contains("Unsettled wager"))
                    .as(id)
                    .isEqualTo(wagers.stream().anyMatch(ReplayedWager::isMispaid));
        });
    }

    private Browser open(List<Event> events) {
        ledger.record(events);
        return browser.at(ledger).signInAs(Role.SURVEILLANCE).open("/rounds/" + round);
    }

    /** The faces that can be seen on these cards. */
    private List<String> cards(String selector) {
        List<?> faces = (List<?>) browser.driver().executeScript("""
                return [...document.querySelectorAll(`:is(${arguments[0]}) .face`)]
                  .filter((face) => face.getBoundingClientRect().width > 0).map((face) => face.dataset.card)""", selector);
        return faces.stream().map(String::valueOf).toList();
    }
}
