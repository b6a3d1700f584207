package org.pitledger.service.accounting.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.Books;
import org.pitledger.books.reports.Report;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.schemas.json.Json;
import org.pitledger.service.log.Histories;
import org.pitledger.service.log.Log;
import org.pitledger.service.testing.ApprovedCorrections;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.PlainSums;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.simulator.Fault;
import org.pitledger.simulator.Floor;
import tools.jackson.databind.JsonNode;

/** Two simulated days around each of a year's clock changes, sent in a shuffled order, with some rounds out of place. */
class ReportsIT {
    private static final ZoneId ZONE = ZoneId.of("America/Los_Angeles");

    private static TestLedger ledger;
    private static List<Event> events;

    @BeforeAll
    static void recordTheFloor() {
        Floor floor = Floor.seeded(3)
                .withTables(4)
                .withErrorRate(0.05)
                .planting(Fault.Kind.SKIMMED_DROP, Fault.Kind.MISSING_FILL_SLIP);
        List<List<Event>> streams = new ArrayList<>(Stream.of("2026-03-07", "2026-10-31")
                .flatMap(day -> floor.startingOn(LocalDate.parse(day)).days(2))
                .collect(Collectors.groupingBy(Event::stream, TreeMap::new, Collectors.toList()))
                .values());
        for (String at : List.of(
                "2026-03-08T05:59:59-07:00",
                "2026-03-08T06:00:00-07:00",
                "2026-11-01T01:30:00-07:00",
                "2026-11-01T01:30:00-08:00",
                "2026-11-01T05:59:59-08:00",
                "2026-11-01T06:00:00-08:00")) {
            streams.add(Hands.round(Hands.newId("edge"))
                    .table("T01")
                    .at(at)
                    .overpaid()
                    .events());
        }
        streams.add(
                Shifts.open("never-closed", "T01", "2026-03-08T05:00:00-07:00").events());
        streams.add(Shifts.open("within-another", "T02", "2026-03-07T19:00:00-08:00")
                .close("2026-03-07T21:00:00-08:00", 0)
                .events());
        events = interleaved(streams, new Random(5));
        ledger = TestLedger.fresh();
        for (int from = 0; from < events.size(); from += 2_500) {
            ledger.record(events.subList(from, Math.min(events.size(), from + 2_500)));
        }
        new ApprovedCorrections(ledger, "never-closed").paying(5_00, null, "2026-03-08", "T01");
    }

    @AfterAll
    static void stop() {
        ledger.close();
    }

    @Test
    void reportsEqualSumsWorkedOutSeparatelyAfterAResendARestartAndARebuild() {
        var expected = new PlainSums(events, ZONE);
        for (Runnable upset : List.<Runnable>of(
                () -> {}, () -> ledger.record(events.subList(0, 5_000)), ledger::restart, ledger::rebuild)) {
            upset.run();

            expected.assertEqualReportsOf(ledger.owner());
        }
    }

    @Test
    void everyReportEqualsTheBooksThatAnAuditKeepsFromTheLogAlone() {
        ledger.owner().post("/days/2026-03-07/sign-off").ok();
        ledger.owner()
                .post("/accounts/thresholds", "{\"largePayoutCents\":50000,\"toleranceCents\":1500}")
                .ok();
        ledger.awaitCurrent();
        Books books = new Books();
        Log log = ledger.bean(Log.class);
        for (long next = 0; next < log.size(); ) {
            List<byte[]> page = log.leaves(next, 1_000_000);
            page.forEach(leaf -> books.read(EntryReader.read(leaf)));
            next += page.size();
        }
        books.restate(null, ledger.bean(Histories.class).of("never-closed").orElseThrow());
        LocalDate spring = LocalDate.parse("2026-03-08");

        for (Report<?> report : Report.ALL) {
            assertThat(rows(report.id()))
                    .as(report.id())
                    .isNotEmpty()
                    .isEqualTo(json(books.reports().rows(report, Scope.ALL)));
            assertThat(rows(report.id() + "?from=2026-03-08&to=2026-03-08"))
                    .as(report.id())
                    .isEqualTo(json(books.reports().rows(report, Scope.of(spring))));
        }
        var oneDealer = new Scope(spring, spring, "T02", null, "sim-D02");
        assertThat(rows("wager-hold?from=2026-03-08&to=2026-03-08&table=T02&dealer=sim-D02"))
                .isNotEmpty()
                .isEqualTo(json(books.reports().rows(Report.WAGER_HOLD, oneDealer)));
    }

    @Test
    void aShiftLeadsToItsEventsAndPageByPageToTheRoundsThatMakeItsWin() {
        JsonNode shift = ledger.owner().get("/shifts/within-another").ok();
        long win = 0;
        int rounds = 0;
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = ledger.owner()
                    .get("/accounts/rounds?shift=within-another&limit=10&cursor=" + cursor)
                    .ok();
            win += sum(page.path("rows"), "recordedWinCents");
            rounds += page.path("rows").size();
            cursor = page.path("next").isNull() ? null : page.path("next").asString();
        }

        assertThat(shift.path("events")).hasSize(2);
        assertThat(rounds)
                .isGreaterThan(10)
                .isGreaterThanOrEqualTo(shift.path("rounds").asInt());
        assertThat(win).isEqualTo(shift.path("recordedWinCents").asLong());
    }

    @Test
    void theReconcilingLinesTieTheTablesWinToTheShiftsOnEachDay() {
        for (String day : List.of("2026-03-07", "2026-03-08", "2026-10-31", "2026-11-01")) {
            String days = "?from=" + day + "&to=" + day;
            JsonNode shifts =
                    ledger.owner().get("/reports/drop-and-hold" + days).ok();

            long atTheCage = sum(shifts.path("corrections"), "changeCents");
            assertThat(sum(rows("table-pnl" + days), "recordedWinCents")
                            + sum(shifts.path("reconcilingLines"), "winCents")
                            - atTheCage)
                    .isEqualTo(sum(shifts.path("rows"), "recordedWinCents"));
            assertThat(shifts.path("reconcilingLines")).isNotEmpty();
        }
    }

    @Test
    void otherFiguresLeadToTheirRoundsToo() {
        assertThat(sum(behind("mispaid=true"), "overpaidCents"))
                .isPositive()
                .isEqualTo(sum(rows("table-pnl"), "overpaidCents"));
        assertThat(behind("inNoShift=true").findValuesAsString("round"))
                .hasSize(2)
                .allMatch(round -> round.startsWith("edge"));
        assertThat(behind("wager=last-2&paytable=A").findValuesAsString("game")).containsOnly("open-stud");
        assertThat(behind("wager=last-2&paytable=B")).isEmpty();
    }

    @Test
    void theGameThatFavoursThePlayerSaysSoWhereverItsHoldIsShown() {
        for (String report : List.of(
                "wager-hold", "hold-over-time", "drop-and-hold", "waterfall", "roll-up", "master-game-report")) {
            String path = "/reports/" + report + "?day=2026-03-07";
            assertThat(ledger.owner().get(path).ok().path("notes").toString()).contains("favours the player");
            assertThat(ledger.owner().get(path + "&format=csv").text()).contains("favours the player");
        }
        assertThat(ledger.owner().get("/reports/wager-hold?game=open-stud").ok().path("notes"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/reports/table-pnl?from=2026-03-09&to=2026-03-08, swap them",
        "/reports/table-pnl?from=yesterday, is not a day",
        "/reports/table-pnl?format=pdf, is not one of json",
        "/reports/drop-and-hold?dealer=D-1, not kept by dealer",
        "/reports/sign-offs?table=T01, whole room",
        "/reports/master-game-report, day takes",
        "/accounts/rounds?paytable=A, give wager too",
        "/accounts/rounds?limit=0, from 1 to 1000"
    })
    void aRequestThatCannotBeMetIsToldWhy(String path, String because) {
        assertThat(ledger.owner()
                        .get(path)
                        .problem(400, "invalid-parameter")
                        .path("detail")
                        .asString())
                .contains(because);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{\"toleranceCents\":-1}",
                "{\"toleranceCents\":1.5}",
                "{\"largePayoutCents\":49999}",
                "{\"toleranceCents\":1,\"largePayout\":60000}"
            })
    void aThresholdOutOfBoundsOrMisspeltIsRefused(String body) {
        ledger.owner().post("/accounts/thresholds", body).problem(400, "invalid-parameter");
    }

    /** Whole streams in a random order, some of them cut in two with the second part sent last. */
    private static List<Event> interleaved(List<List<Event>> streams, Random chance) {
        Collections.shuffle(streams, chance);
        List<Event> first = new ArrayList<>();
        List<Event> last = new ArrayList<>();
        for (List<Event> stream : streams) {
            boolean cutInTwo = stream.get(0).fact() instanceof ShiftOpened || chance.nextInt(10) == 0;
            int cut = cutInTwo ? 1 + chance.nextInt(stream.size()) : stream.size();
            first.addAll(stream.subList(0, cut));
            last.addAll(stream.subList(cut, stream.size()));
        }
        first.addAll(last);
        return first;
    }

    private static JsonNode rows(String report) {
        return ledger.owner().get("/reports/" + report).ok().path("rows");
    }

    private static JsonNode behind(String query) {
        return ledger.owner().get("/accounts/rounds?limit=1000&" + query).ok().path("rows");
    }

    private static JsonNode json(Object rows) {
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(rows));
    }

    private static long sum(JsonNode rows, String field) {
        return rows.valueStream().mapToLong(row -> row.path(field).asLong()).sum();
    }
}
