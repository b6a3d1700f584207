package org.pitledger.service.rounds.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.Visitor;
import org.pitledger.simulator.Floor;

class FindPageIT {
    private static final TestLedger LEDGER = TestLedger.shared();
    private static final LocalDate DAY = LocalDate.now(Floor.ZONE).minusDays(3);
    private static Visitor visitor;

    @RegisterExtension
    final Browser browser = new Browser();

    @BeforeAll
    static void deal() {
        LEDGER.record(Stream.of(
                        hand("find-morning", "09:08"),
                        hand("find-early", "21:03"),
                        hand("find-wanted", "21:11").overpaid().dealer("find-D-9077"),
                        hand("find-late", "21:40").player("find-P"),
                        hand("find-other", "21:10").table("find-T9078"),
                        hand("find-twin", "21:10").table("find-X9078"))
                .flatMap(hand -> hand.events().stream()));
        visitor = LEDGER.people().signedIn(Role.SURVEILLANCE);
    }

    @Test
    void aPhraseLeadsToTheHand() {
        browser.at(LEDGER).signInAs(Role.SURVEILLANCE).open("/rounds");
        browser.type("Say it as the call came in", "table 9077, about ten past nine, seat 3")
                .follow("Find");

        assertThat(browser.texts(".panel-head h2"))
                .satisfiesExactly(
                        evening -> assertThat(evening).contains("21:10"),
                        morning -> assertThat(morning).contains("09:10"));
        assertThat(browser.texts("tbody tr")).hasSize(3);
        assertThat(browser.text("tr.marked")).contains("21:11:00", "Closest", "Pair of kings", "Mispaid");

        browser.theme("dark").check().follow("21:11:00");
        assertThat(browser.address()).isEqualTo("/rounds/find-wanted?seat=3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            table=9077                          | late wanted early morning
            table=9077&time=21:10               | early wanted
            table=9077&verdict=mispaid          | wanted
            dealer=d9077                        | wanted
            player=find-P                       | late
            table=find-T9078&amount=30&seat=3   | other
            table=9077&amount=31                | ''
            table=9077&seat=4                   | ''
            table=9077&game=open-stud           | ''
            table=9077&time=21:10&day=2020-01-01| ''
            """)
    void eachFieldNarrowsTheList(String query, String hands) {
        assertThat(Pattern.compile("href=\"/rounds/find-(\\w+)")
                        .matcher(visitor.get("/rounds?" + query).text())
                        .results()
                        .map(link -> link.group(1))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(hands);
    }

    @Test
    void aHandsIdGoesStraightToIt() {
        assertThat(visitor.get("/rounds?q=find-late").location()).endsWith("/rounds/find-late");
    }

    @Test
    void whatCannotBeSearchedForIsSaidOnItsField() {
        assertThat(visitor.get("/rounds?table=9078&seat=12&time=%3Cb%3E").text())
                .contains("That could be find-T9078 or find-X9078", "from 1 to 9", "&lt;b&gt;")
                .doesNotContain("<b>");
    }

    private static Hands hand(String id, String time) {
        ZonedDateTime at = DAY.atTime(LocalTime.parse(time)).atZone(Floor.ZONE);
        return Hands.round(id).table("find-T9077").at(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(at));
    }
}
