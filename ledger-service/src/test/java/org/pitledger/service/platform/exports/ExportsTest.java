package org.pitledger.service.platform.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.books.reports.Report;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;

class ExportsTest {
    private static final String DAY = "2013-03-07";
    private static final TestLedger LEDGER = TestLedger.shared();

    @BeforeAll
    static void recordADay() {
        LEDGER.record(Stream.of(
                        Shifts.open("export-1", "X1", DAY + "T18:00:00-08:00")
                                .close(DAY + "T23:00:00-08:00", 8_674_75)
                                .drop(1_250_00)
                                .events(),
                        Shifts.open("export-2", "X2", DAY + "T18:00:00-08:00")
                                .close(DAY + "T23:00:00-08:00", 9_000_00)
                                .drop(21_000_10)
                                .events(),
                        Hands.round("export-3")
                                .table("X1")
                                .at(DAY + "T20:00:00-08:00")
                                .overpaid()
                                .events())
                .flatMap(List::stream));
        LEDGER.owner().post("/days/" + DAY + "/sign-off").ok();
        LEDGER.record(
                Hands.round("export-4").table("X3").at(DAY + "T20:00:00-08:00").events());
    }

    @Test
    void amountsAreNumbersInDollarsAndLossesStayNumbers() {
        Reply reply = file("table-pnl", "csv");

        assertThat(reply.headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"table-pnl_2013-03-07.csv\"");
        assertThat(reply.text().lines())
                .containsExactly(
                        "Day,Table,Rounds,Handle,Recorded win,Overpaid,Underpaid",
                        "2013-03-07,X1,1,50.00,-40.00,10.00,0.00",
                        "2013-03-07,X3,1,50.00,-30.00,0.00,0.00");
        assertThat(file("drop-and-hold", "csv").text())
                .contains("2013-03-07 18:00:00", ",-75.25,-6.0200,", "unexplained-win: The counted win is $35.25 less");
        assertThat(file("sign-offs", "csv").text()).contains("Recorded win is now -70.00");
    }

    @Test
    void everyReportsFilesHoldTheRowsOfItsJson() throws IOException {
        for (Report<?> report : Report.ALL) {
            int rows = file(report.id(), "json").ok().path("rows").size();
            List<CSVRecord> csv = csv(file(report.id(), "csv").text());
            List<Row> workbook = rows(file(report.id(), "xlsx").body());

            assertThat(csv).as(report.id()).hasSize(1 + rows);
            assertThat(workbook.get(0).stream().map(cell -> cell.getText()))
                    .containsExactlyElementsOf(csv.get(0))
                    .doesNotHaveDuplicates();
            assertThat(workbook).hasSizeGreaterThan(1 + rows);
        }
    }

    @Test
    void aWorkbookSaysWhatItsTotalLeavesOut() throws IOException {
        String table = Hands.newId("X");
        LEDGER.record(Shifts.open(table, table, "2013-06-01T18:00:00-07:00").events());

        List<Row> rows = rows(LEDGER.owner()
                .get("/reports/drop-and-hold?format=xlsx&table=" + table)
                .body());

        assertThat(rows.get(rows.size() - 1).getCellText(0)).isEqualTo("The total leaves out 1 shift not yet counted.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =é"})
    void textThatLooksLikeAFormulaStaysText(String text) throws IOException {
        Grid grid = Grid.of("Notes", Note.class, List.of(new Note(text, -1_00)), ZoneOffset.UTC);
        Row row = rows(XlsxFile.of(new Export("notes", 0, List.of(grid)))).get(1);

        assertThat(csv(new String(CsvFile.of(grid), UTF_8)).get(1)).containsExactly("'" + text, "-1.00");
        assertThat(row.stream().map(cell -> cell.getType())).containsExactly(CellType.STRING, CellType.NUMBER);
    }

    @Test
    void theWorkbookShowsTheSameTotalsInLibreOffice(@TempDir Path folder) throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "soffice"))),
                "LibreOffice's soffice is not on the PATH");
        Files.write(
                folder.resolve("day.xlsx"),
                LEDGER.owner()
                        .get("/reports/master-game-report?format=xlsx&day=" + DAY)
                        .body());

        // Each worksheet becomes a CSV file of its cells as they are shown.
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "csv:Text - txt - csv (StarCalc):124,34,76,1,,1033,false,true,true,false,false,-1",
                        "day.xlsx")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("office.log").toFile())
                .start();
        try {
            assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            office.descendants().forEach(ProcessHandle::destroy);
            office.destroy();
        }

        assertThat(file("waterfall", "json").ok().at("/rows/0/countedWinCents").asLong())
                .isEqualTo(19_924_85);
        assertThat(Files.readString(folder.resolve("day-Master game report.csv")))
                .contains(
                        "|1,250.00|-75.25|-6.02|",
                        "signed off by owner, and has changed since",
                        "Total|||20,000.00|0.00|0.00|17,674.75|22,250.10|19,924.85|89.55|",
                        "Verified by: ___");
        assertThat(Files.readString(folder.resolve("day-Roll-up.csv")))
                .contains(
                        "year-to-date|2013-01-01|2013-03-07||||2|0|20,000.00|0.00|0.00|17,674.75|22,250.10|19,924.85|");
    }

    private static Reply file(String report, String format) {
        return LEDGER.owner().get("/reports/%s?from=%s&to=%s&format=%s".formatted(report, DAY, DAY, format));
    }

    private static List<CSVRecord> csv(String text) throws IOException {
        return CSVParser.parse(text, CSVFormat.RFC4180).getRecords();
    }

    private static List<Row> rows(byte[] workbook) throws IOException {
        try (var opened = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            return opened.getFirstSheet().read();
        }
    }

    public record Note(String text, long winCents) {}
}
