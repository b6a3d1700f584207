package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.service.log.Log;
import org.pitledger.service.testing.ApprovedCorrections;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.ToolRun;
import tools.jackson.databind.JsonNode;

class SheetsTest {
    private final TestLedger ledger = TestLedger.shared();
    private final String table = Hands.newId("BJ");
    private final String sheet = """
            Day,Table,Game,Shift,Opener,Fills,Credits,Closer,Drop
            2012-03-07,%1$s,Blackjack,Grave,9000,0,0,9500,100
            2012-03-07,%1$s,Blackjack,Day,10000,"$1,250.00",0,9800,2300
            2012-03-07,%1$s,Blackjack,Swing,9800,0,500,9200,25
            """.formatted(table);

    @Test
    void aRoomWithNoHandFeedGetsItsDropAndHoldFromSheetsAlone() {
        assertThat(post("", sheet).ok().path("newShifts").asInt()).isEqualTo(3);

        assertThat(shifts())
                .map(row -> Stream.of("stream", "countedWinCents", "holdPercent", "dropFinal", "unexplainedCents")
                                .map(field -> row.path(field).toString())
                                .collect(Collectors.joining(" "))
                        + " " + row.path("findings").findValuesAsString("code"))
                .containsExactly(
                        "\"" + table + ".2012-03-07.day\" 85000 36.9565 true null []",
                        "\"" + table + ".2012-03-07.swing\" -7500 -300.0 true null []",
                        "\"" + table + ".2012-03-07.grave\" 60000 600.0 true null [opener-mismatch]");
    }

    @Test
    void theSameSheetTwiceStoresOnceWhateverTypeItClaims() {
        post("", sheet).ok();
        long size = ledger.size();

        JsonNode again = ledger.owner()
                .call("POST", "/sheets", "application/x-www-form-urlencoded", sheet.getBytes(UTF_8))
                .ok();

        assertThat(again.path("duplicates").asInt()).isEqualTo(15);
        assertThat(again.path("newShifts").asInt()).isZero();
        assertThat(ledger.size()).isEqualTo(size);
    }

    @Test
    void aDryRunOrABadSheetStoresNothing() {
        assertThat(post("?dryRun=true", sheet).ok().path("countedWinCents").asLong())
                .isEqualTo(1_375_00);
        post("?dryrun=true", sheet).problem(400, "invalid-parameter");
        JsonNode refused = post("", sheet.replace("2300", "lots").replace("9200,25", "9200,"))
                .problem(400, "invalid-sheet");

        assertThat(refused.path("cell").asString()).isEqualTo("I3");
        assertThat(refused.path("problems")).hasSize(2);
        assertThat(shifts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "10000, 10001, E3, 'an opener of $10,000.00'",
        "250.00, 251, F3, 'fills of $1,250.00'",
        "',500,', ',50,', G4, credits of $500.00",
        "9200, 9300, H4, 'a closer of $9,200.00'",
        "2300, 2400, I3, 'a drop of $2,300.00'",
        "'Blackjack,Swing', 'Pai Gow,Swing', C4, the game blackjack"
    })
    void aChangedRowIsAConflictThatNamesTheCell(String was, String now, String cell, String stored) {
        post("", sheet).ok();
        String changed = sheet.replace(was, now) + "2012-03-08," + table + ",blackjack,day,1,0,0,1,1\n";

        for (String query : List.of("", "?dryRun=true")) {
            assertThat(post(query, changed)
                            .problem(409, "conflict")
                            .path("detail")
                            .asString())
                    .startsWith("cell " + cell)
                    .contains("which has " + stored);
        }
        assertThat(shifts()).hasSize(3);
    }

    @Test
    void afterAnAmendmentTheSheetMayGiveTheOldFigureOrTheNew() {
        post("", sheet).ok();
        String stream = table + ".2012-03-07.grave";
        new ApprovedCorrections(ledger, stream)
                .replacing(ledger.bean(Log.class).stream(stream).get(3).event(), new ShiftClosed(9_400_00));

        for (String closer : List.of(",9500,", ",9400,")) {
            assertThat(post("", sheet.replace(",9500,", closer))
                            .ok()
                            .path("duplicates")
                            .asInt())
                    .isEqualTo(15);
        }
        assertThat(post(
                                "",
                                sheet.lines()
                                        .limit(2)
                                        .collect(Collectors.joining("\n"))
                                        .replace(",9500,", ",9400,"))
                        .ok()
                        .path("accepted")
                        .asInt())
                .isZero();
        assertThat(post("", sheet.replace(",9500,", ",9300,"))
                        .problem(409, "conflict")
                        .toString())
                .contains("a closer of $9,400");
    }

    @Test
    void aShiftThatItsTableHasSentIsNotCountedAgainFromASheet() {
        ledger.record(
                Shifts.open(table + "-own", table, "2012-03-07T18:00:00-08:00").events());

        JsonNode problem = post("", sheet).problem(409, "conflict");

        assertThat(problem.path("cell").asString()).isEqualTo("D4");
        assertThat(problem.path("detail").asString()).contains(table + "-own", "count twice");
    }

    @Test
    void twoRowsForOneShiftMustAgree() {
        assertThat(post("", sheet.replace("Grave", "day"))
                        .problem(409, "conflict")
                        .path("detail")
                        .asString())
                .startsWith("cell E3")
                .contains("in the row of cell A2");
    }

    @Test
    void theTemplateFilledInTakesItsHandsFromTheFeed() {
        ledger.record(Hands.round(table + "-1")
                .table(table)
                .at("2012-03-07T21:00:00-08:00")
                .events());

        post(
                        "",
                        ledger.owner().get("/sheets/template").text() + "2012-03-07," + table
                                + ",Premium Hold'Em,swing,500,,,370,90,18:00,02:00,yes,(40.00)")
                .ok();

        assertThat(shifts().get(0).path("unexplainedCents").asLong()).isEqualTo(-10_00);
        assertThat(ledger.owner()
                        .call(
                                "POST",
                                "/sheets",
                                "text/csv",
                                ledger.owner()
                                        .get("/sheets/template?format=xlsx")
                                        .body())
                        .text())
                .contains("a header and no shift");
    }

    @Test
    void theReplayToolTriesEverySheetBeforeItStoresAny(@TempDir Path folder) throws IOException {
        String good = Files.writeString(folder.resolve("march.txt"), sheet, StandardCharsets.UTF_16)
                .toString();
        String unclear = Files.writeString(folder.resolve("april.csv"), sheet.replace("2012-03-07", "4/1/2012"))
                .toString();

        ToolRun refused = tool(good, unclear);
        ToolRun tried = tool(good, "--dry-run");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("april.csv: cell A2", "set --dates to", "Nothing was stored.");
        assertThat(tried.out()).contains(table + ".2012-03-07.swing", "-$75.00", "dry run");
        assertThat(shifts()).isEmpty();
        assertThat(tool(good, unclear, "--dates", "month-first").out())
                .contains(
                        "april.csv: 3 shifts, 3 of them new, with a drop of $2,425.00 and a counted win of $1,375.00.");
        assertThat(shifts()).hasSize(6);
    }

    private ToolRun tool(String... arguments) {
        return ToolRun.of(
                Map.of("PITLEDGER_TOKEN", ledger.ownerToken()),
                Stream.concat(Stream.of("import", "--server", ledger.address().toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private Reply post(String query, String text) {
        return ledger.owner().call("POST", "/sheets" + query, "text/csv", text.getBytes(UTF_8));
    }

    private JsonNode shifts() {
        ledger.awaitCurrent();
        return ledger.owner().get("/reports/drop-and-hold?table=" + table).ok().path("rows");
    }
}
