package org.pitledger.service.accounting.shifts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.service.accounting.shifts.BlindChecks.TELLTALES;
import static org.pitledger.service.accounting.shifts.BlindChecks.assertBlind;
import static org.pitledger.service.accounting.shifts.BlindChecks.assertBlindInRoutesAndFiles;
import static org.pitledger.service.accounting.shifts.BlindChecks.assertBlindOnPages;
import static org.pitledger.service.accounting.shifts.BlindChecks.textOf;

import java.io.IOException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.access.Tokens;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

/** Tries each control on a count by page, by route and by file. Each test has a year of its own, for the roll-ups. */
class CountControlsTest {

    private static final long COUNT = 4_321_09;

    private final TestLedger ledger = TestLedger.shared();
    private final String table = Hands.newId("BJ");
    private final Counter first = new Counter(ledger);
    private final Counter second = new Counter(ledger);

    private String shift = "";
    private String day = "";

    @Test
    void aUsersCountIsTheirOwn() {
        close("2003-02-03");

        first.api
                .send(List.of(count(2, first.id, COUNT), count(3, second.id, COUNT)))
                .problem(403, "forbidden");
        first.api.send(List.of(count(2, ShiftAccount.SHEET_COUNTER, COUNT))).problem(403, "forbidden");
        assertThat(stored().path("dropCents").isNull()).isTrue();

        first.page.post("/accounting/counts/" + shift, Map.of("drop", "4321.09", "counter", second.id));
        first.api.send(List.of(count(3, first.id, COUNT))).ok();
        assertThat(stored().path("events").findValuesAsString("counter")).containsExactly(first.id, first.id);
        assertThat(stored().path("dropFinal").asBoolean()).isFalse();

        assertThat(second.upload(row("4321.09")).text()).doesNotContain("332109");
        assertThat(stored().path("dropFinal").asBoolean()).isFalse();
    }

    @Test
    void aFinalDropIsNotReplaced() {
        close("2003-04-03");
        first.api.send(List.of(count(2, first.id, COUNT))).ok();
        second.api.send(List.of(count(3, second.id, COUNT))).ok();

        first.api.send(List.of(count(4, first.id, 1_00))).problem(409, "count-closed");
        assertThat(first.page
                        .post("/accounting/counts/" + shift, Map.of("drop", "1"))
                        .text())
                .contains("Your count was not saved");
        first.upload(row("1"));

        assertThat(stored().path("dropCents").asLong()).isEqualTo(COUNT);
        assertThat(stored().path("dropFinal").asBoolean()).isTrue();
    }

    @Test
    void aFirstCountIsBlindOnEveryPageRouteAndFile() throws IOException {
        close("2005-03-03");
        first.api.send(List.of(count(2, first.id, 4_321_00))).ok();
        String recount = first.api
                .post("/amendments", amendment(2, first.id, COUNT))
                .ok()
                .path("id")
                .asString();
        ledger.owner().post("/corrections/" + recount + "/approve").ok();
        String waiting = first.api
                .post("/amendments", amendment(2, first.id, COUNT * 10))
                .ok()
                .path("id")
                .asString();
        first.api.post("/days/2005-03-03/sign-off").ok();
        String dispute = first.api
                .post("/disputes", "{\"stream\":\"" + shift + "\",\"claim\":\"The box was late.\"}")
                .ok()
                .path("id")
                .asString();
        ledger.awaitCurrent();

        assertBlindInRoutesAndFiles(second, shift);
        assertBlindOnPages(second, shift);
        for (String id : List.of(recount, waiting)) {
            assertBlind(id, second.api.get("/corrections/" + id));
            assertBlind(id, second.page.get("/approvals/" + id));
        }
        assertBlind(dispute, second.api.get("/disputes/" + dispute));
        assertBlind(dispute, second.page.get("/disputes/" + dispute + "/report"));
        assertThat(second.upload(row("1")).text()).doesNotContain(TELLTALES);

        assertThat(textOf(first.api.get("/reports/roll-up?to=2005-09-01&format=xlsx")))
                .contains("4321.09");
        assertThat(ledger.people().api(Role.AUDITOR).get("/shifts/" + shift).text())
                .contains("432109");
        second.api.send(List.of(count(3, second.id, COUNT))).ok();
        assertThat(second.api.get("/shifts/" + shift).ok().path("dropCents").asLong())
                .isEqualTo(COUNT);
    }

    @Test
    void noRefusalTellsARightGuessFromAWrongOne() {
        close("2003-06-03");
        first.api.send(List.of(count(2, first.id, COUNT))).ok();
        long size = ledger.size();

        for (long guess : List.of(COUNT, 1_00L)) {
            assertThat(second.api
                            .send(List.of(count(2, first.id, guess)))
                            .problem(409, "conflict")
                            .path("detail")
                            .asString())
                    .endsWith("holds another person's count; send yours at seq 3");
            second.api
                    .send(List.of(count(3, second.id, guess), count(4, second.id, guess)))
                    .problem(403, "forbidden");
            second.api.post("/amendments", amendment(2, first.id, guess)).problem(409, "count-due");
        }

        assertThat(ledger.size()).isEqualTo(size);
        assertThat(first.api
                        .send(List.of(count(2, first.id, COUNT)))
                        .ok()
                        .path("duplicates")
                        .asInt())
                .isOne();
    }

    @Test
    void aCountStaysBlindOnTheDayThatItsShiftWasMovedFrom() throws IOException {
        close("2007-03-03");
        first.api.send(List.of(count(2, first.id, COUNT))).ok();
        first.api.post("/days/2007-03-03/sign-off").ok();
        String move = second.api
                .post("/amendments", """
                {"stream":"%s","reason":"Wrong day.","edits":[{"action":"replace","seq":0,"event":{"type":"ShiftOpened",
                 "table":"%s","game":"blackjack","shift":"swing","day":"2007-03-04","openerCents":1000000}}]}""".formatted(shift, table))
                .ok()
                .path("id")
                .asString();
        first.api.post("/corrections/" + move + "/approve").ok();
        ledger.awaitCurrent();

        String report = "/reports/master-game-report?day=2007-03-03";
        assertBlind(report, second.api.get(report));
        assertThat(first.api.get(report).text()).contains("432109");
    }

    @Test
    void aWaitingCountHidesNoSigningAndBlocksNoFile() throws IOException {
        close("2009-03-03");
        ledger.record(Shifts.open(Hands.newId("shift"), Hands.newId("T"), "2009-03-03T14:00:00-08:00")
                .close("2009-03-03T22:00:00-08:00", 10_000_00)
                .drop(700_00)
                .events());
        first.api.send(List.of(count(2, first.id, COUNT))).ok();
        second.api.post("/days/2009-03-03/sign-off").problem(409, "count-due");
        assertThat(second.page
                        .post(
                                "/accounting/days/2009-03-03/sign-off",
                                Map.of("asOf", "" + ledger.size(), "reviewed", "on"))
                        .text())
                .contains("A second count is due on this day");
        first.page.post("/accounting/days/2009-03-03/sign-off", Map.of("asOf", "" + ledger.size(), "reviewed", "on"));
        String days = "?from=2009-03-01&to=2009-03-31";

        assertThat(second.page.get("/accounting/days/2009-03-03").text()).contains("Signed off by " + first.id);
        assertThat(second.page.get("/accounting" + days).text()).contains("Signed", "Second count due");
        JsonNode signings = second.api.get("/reports/sign-offs" + days).ok();
        assertThat(signings.at("/rows/0/signed/dropCents").asLong()).isEqualTo(700_00);
        assertThat(signings.at("/rows/0/lateChanges")).isEmpty();
        assertThat(signings.at("/blindShifts/0").asString()).isEqualTo(shift);

        Reply csv = second.page.get("/accounting/exports/journal" + days + "&format=csv");
        assertThat(csv.text()).contains("700.00");
        assertThat(csv.headers().firstValue("Content-Disposition").orElseThrow())
                .contains("_second-count-due.csv");
        assertThat(textOf(second.page.get("/accounting/exports/journal" + days)))
                .contains("INCOMPLETE", shift);
    }

    @Test
    void aSystemsTokenSendsAndReadsAsBefore() {
        close("2003-08-03");
        var request = new Tokens.Request(Hands.newId("count room"), Role.ACCOUNTING, List.of(), null, null);
        Api system = ledger.as(
                ledger.bean(Tokens.class).issue(request, OwnerToken.OWNER).secret());
        first.api.send(List.of(count(2, first.id, COUNT))).ok();

        assertThat(system.get("/shifts/" + shift).ok().path("dropCents").asLong())
                .isEqualTo(COUNT);
        List<Event> both = List.of(count(3, "C-1", 5_00), count(4, "C-2", 5_00));
        system.send(both).ok();

        assertThat(stored().path("dropFinal").asBoolean()).isTrue();
        assertThat(second.api.send(both).ok().path("duplicates").asInt()).isEqualTo(2);
    }

    private void close(String gamingDay) {
        day = gamingDay;
        shift = table + "." + day + ".swing";
        ledger.record(List.of(
                new Event(
                        shift,
                        0,
                        at("14:00"),
                        new ShiftOpened(table, "blackjack", "swing", LocalDate.parse(day), 10_000_00, false)),
                new Event(shift, 1, at("22:00"), new ShiftClosed(9_000_00))));
    }

    private Event count(int seq, String counter, long cents) {
        return new Event(shift, seq, at("23:00"), new DropCounted(counter, cents));
    }

    private OffsetDateTime at(String time) {
        return OffsetDateTime.parse(day + "T" + time + ":00-08:00");
    }

    private String amendment(int seq, String counter, long cents) {
        return """
                {"stream":"%s","reason":"Miscounted.","edits":[
                 {"action":"replace","seq":%d,"event":{"type":"DropCounted","counter":"%s","amountCents":%d}}]}""".formatted(shift, seq, counter, cents);
    }

    private String row(String drop) {
        return "Day,Table,Game,Shift,Opener,Fills,Credits,Closer,Drop\n%s,%s,Blackjack,Swing,10000,0,0,9000,%s\n"
                .formatted(day, table, drop);
    }

    private JsonNode stored() {
        return ledger.owner().get("/shifts/" + shift).ok();
    }
}
