package org.pitledger.service.accounting.merges;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.names.NameMove;
import org.pitledger.service.names.NameRecords;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Auditor;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

/** On a ledger of its own, which is audited. Each test has its own day and tables. */
class MergesIT {

    private static final String HEADER = "Day,Table,Game,Shift,Opener,Fills,Credits,Closer,Drop\n";
    private static final TestLedger LEDGER = TestLedger.fresh();
    private static final Api ADMIN = LEDGER.people().api(Role.ADMIN);
    private static final Api ACCOUNTANT = LEDGER.people().api(Role.ACCOUNTING);

    @AfterAll
    static void stop() {
        LEDGER.close();
    }

    @Test
    void aMergeMovesTheDropOnceApprovedLeavesTheSigningAloneAndCanBeTakenBack() {
        String day = "2026-03-01";
        shift("BJ-1", "blackjack", day, "day", 100_00);
        shift("bj1", "blackjack", day, "swing", 20_00);
        JsonNode signed = ACCOUNTANT.post("/days/" + day + "/sign-off").ok().path("signed");

        assertThat(merge("table/bj1", "BJ-1").ok().path("waiting").asInt()).isOne();
        assertThat(drops(day)).isEqualTo(Map.of("BJ-1", 100_00L, "bj1", 20_00L));

        approveAll("bj1");
        assertThat(drops(day)).isEqualTo(Map.of("BJ-1", 120_00L));
        JsonNode signing = rows("sign-offs", day).get(0);
        assertThat(signing.path("signed")).isEqualTo(signed);
        assertThat(signing.path("lateStreams").toString()).contains("bj1." + day + ".swing");
        assertThat(rows("corrections?table=bj1", day).findValuesAsString("table"))
                .containsOnly("bj1");
        new Auditor(LEDGER).audit().passes("pinned totals agree");

        assertThat(unmerge(ADMIN, "table/bj1").path("waiting").asInt()).isOne();
        approveAll("BJ-1");
        assertThat(drops(day)).isEqualTo(Map.of("BJ-1", 100_00L, "bj1", 20_00L));
        assertThat(unmerge(ADMIN, "table/bj1").path("waiting").asInt()).isZero();

        JsonNode list = ADMIN.get("/names").ok();
        LEDGER.rebuild();
        assertThat(ADMIN.get("/names").ok()).isEqualTo(list);
        new Auditor(LEDGER).audit().passes();
    }

    @Test
    void anotherAdminTakesBackAMergeThatStillWaits() {
        shift("MB-2", "baccarat", "2026-03-02", "day", 1_00);
        shift("BM-2", "baccarat", "2026-03-02", "swing", 2_00);
        merge("table/BM-2", "MB-2").ok();

        JsonNode name = unmerge(LEDGER.people().api(Role.ADMIN), "table/BM-2");

        assertThat(name.path("status").asString()).isEqualTo("active");
        assertThat(waitingFrom("BM-2")).isEmpty();
        assertThat(waitingFrom("MB-2")).isEmpty();
    }

    @Test
    void whoeverMergesCannotApprove() {
        shift("RO-3", "roulette", "2026-03-03", "day", 1_00);
        shift("OR-3", "roulette", "2026-03-03", "swing", 2_00);
        LEDGER.owner()
                .post("/names/table/OR-3/merge", "{\"into\":\"RO-3\",\"reason\":\"A slip.\"}")
                .ok();

        LEDGER.owner()
                .post("/corrections/" + waitingFrom("OR-3").get(0).correction() + "/approve")
                .problem(403, "second-person-needed");
    }

    @Test
    void mergingAgainProposesWhatAnotherAmendmentOutdated() {
        String day = "2026-03-04";
        shift("CR-4", "craps", day, "day", 1_00);
        shift("RC-4", "crasp", day, "swing", 2_00);
        merge("table/RC-4", "CR-4").ok();
        merge("game/crasp", "craps").ok();
        approveAll("RC-4");

        assertThat(merge("game/crasp", "craps").ok().path("waiting").asInt()).isOne();
        approveAll("crasp");

        assertThat(rows("drop-and-hold", day).findValuesAsString("game")).containsExactly("craps", "craps");
        assertThat(drops(day)).isEqualTo(Map.of("CR-4", 3_00L));
    }

    @Test
    void aShiftThatIsUnderBothTablesStopsTheMerge() {
        shift("05", "war", "2026-03-05", "day", 1_00);
        shift("5", "war", "2026-03-05", "day", 1_00);
        long size = LEDGER.size();

        assertThat(merge("table/5", "05")
                        .problem(409, "same-shift")
                        .path("detail")
                        .asString())
                .contains("2026-03-05 day");
        assertThat(LEDGER.size()).isEqualTo(size);
    }

    @Test
    void tableSystemsIdsStayExact() {
        LEDGER.record(Hands.round("exact-1").table("T06").events());
        ADMIN.post("/names/table/T06/retire").ok();
        LEDGER.record(Hands.round("exact-2").table("t06").events());
        LEDGER.record(Hands.round("exact-3").table("T06").events());

        merge("table/T06", "t06").problem(409, "exact-id");
        assertThat(roundsAt("t06")).containsExactly("exact-2");
        assertThat(roundsAt("T06")).containsExactlyInAnyOrder("exact-1", "exact-3");
    }

    @Test
    void aFilterTakesAnySpelling() {
        shift("PG-7", "pai-gow", "2026-03-07", "day", 7_00);

        assertThat(rows("drop-and-hold?table=pg%2007&game=Pai%20Gow", "2026-03-07")
                        .findValuesAsString("table"))
                .containsExactly("PG-7");
        assertThat(rows("drop-and-hold?table=PG-8", "2026-03-07")).isEmpty();
    }

    @Test
    void aRouteThatSetsUpTableSystemsIsHeldToTheListOnlyWhenItAsksToBe() {
        String posting = "{\"table\":\"%s\",\"game\":\"open-stud\"%s}";
        String token = "{\"name\":\"Pit\",\"role\":\"table\",\"tables\":[\"s8\"]%s}";
        ADMIN.post("/postings", posting.formatted("S08", "")).ok();

        assertThat(ADMIN.post("/postings", posting.formatted("s08", ",\"newNames\":[]"))
                        .problem(400, "unknown-name")
                        .path("detail")
                        .asString())
                .contains("Did you mean S08, or is this a new table?");
        ADMIN.post("/tokens", token.formatted(",\"newNames\":[]")).problem(400, "unknown-name");
        ADMIN.post("/postings", posting.formatted("S09", ",\"newNames\":[\"S09\"]"))
                .ok();
        assertThat(ADMIN.post("/tokens", token.formatted(""))
                        .ok()
                        .at("/tables/0")
                        .asString())
                .isEqualTo("s8");
        assertThat(ADMIN.get("/names").ok().findValuesAsString("id"))
                .contains("S08", "S09", "s8")
                .doesNotContain("s08");
    }

    @Test
    void aSheetsRowsKeepTheirFinalDropAndStayDuplicatesThroughAMerge() {
        String day = "2026-03-10";
        String typo = day + ",JB-10,Blakjack,swing,0,0,0,0,20";
        sheet("", day + ",BJ 10,Blackjack,day,0,0,0,0,100").ok();
        sheet("?choose=table-named:JB-10=new&choose=game-named:blakjack=new", typo)
                .ok();

        merge("table/JB-10", "BJ-10").ok();
        assertThat(sheet("", typo).ok().path("accepted").asInt()).isZero();
        approveAll("JB-10");
        merge("game/blakjack", "blackjack").ok();
        approveAll("blakjack");

        assertThat(drops(day)).isEqualTo(Map.of("BJ-10", 120_00L));
        assertThat(rows("drop-and-hold", day).findValuesAsString("dropFinal")).containsExactly("true", "true");
        JsonNode grown =
                sheet("", typo, "2026-03-11,JB-10,Blakjack,day,0,0,0,0,7").ok();
        assertThat(grown.path("newShifts").asInt()).isOne();
        assertThat(grown.at("/rows/1/stream").asString()).isEqualTo("BJ-10.2026-03-11.day");
        assertThat(grown.at("/rows/1/game").asString()).isEqualTo("blackjack");

        unmerge(ADMIN, "table/JB-10");
        approveAll("BJ-10");
        assertThat(drops(day)).isEqualTo(Map.of("BJ-10", 100_00L, "JB-10", 20_00L));
        assertThat(rows("drop-and-hold", day).findValuesAsString("dropFinal")).containsExactly("true", "true");
        new Auditor(LEDGER).audit().passes();
    }

    private static Reply sheet(String query, String... rows) {
        return ACCOUNTANT.call(
                "POST", "/sheets" + query, "text/csv", (HEADER + String.join("\n", rows)).getBytes(UTF_8));
    }

    private static void shift(String table, String game, String day, String name, long dropCents) {
        List<ShiftFact> facts = List.of(
                new ShiftOpened(table, game, name, LocalDate.parse(day), 0, false),
                new ShiftClosed(0),
                new DropCounted("C-1", dropCents),
                new DropCounted("C-2", dropCents));
        var at = OffsetDateTime.parse(day + (name.equals("day") ? "T10:00-08:00" : "T18:00-08:00"));
        LEDGER.record(IntStream.range(0, facts.size())
                .mapToObj(seq -> new Event(table + "." + day + "." + name, seq, at, facts.get(seq))));
    }

    private static Reply merge(String name, String into) {
        return ADMIN.post("/names/" + name + "/merge", "{\"into\":\"" + into + "\",\"reason\":\"A slip.\"}");
    }

    private static JsonNode unmerge(Api admin, String name) {
        return admin.post("/names/" + name + "/unmerge", "{\"reason\":\"It is real.\"}")
                .ok();
    }

    private static List<NameMove> waitingFrom(String id) {
        LEDGER.awaitCurrent();
        return LEDGER.bean(NameRecords.class).waitingMoves().stream()
                .filter(move -> move.fromId().equals(id))
                .toList();
    }

    private static void approveAll(String from) {
        assertThat(waitingFrom(from))
                .isNotEmpty()
                .allSatisfy(move -> ACCOUNTANT
                        .post("/corrections/" + move.correction() + "/approve")
                        .ok());
        LEDGER.awaitCurrent();
    }

    private static JsonNode rows(String report, String day) {
        return ACCOUNTANT
                .get("/reports/" + report + (report.contains("?") ? "&" : "?") + "from=" + day + "&to=" + day)
                .ok()
                .path("rows");
    }

    private static Map<String, Long> drops(String day) {
        Map<String, Long> drops = new TreeMap<>();
        rows("drop-and-hold", day)
                .forEach(row -> drops.merge(
                        row.path("table").asString(), row.path("dropCents").asLong(), Long::sum));
        return drops;
    }

    private static List<String> roundsAt(String table) {
        return LEDGER.owner().get("/rounds?table=" + table).ok().findValuesAsString("round");
    }
}
