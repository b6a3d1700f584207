package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitledger.service.accounting.sheets.Workbooks.STRINGS;
import static org.pitledger.service.accounting.sheets.Workbooks.WORKBOOK;
import static org.pitledger.service.accounting.sheets.Workbooks.WORKSHEET;
import static org.pitledger.service.accounting.sheets.Workbooks.worksheet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A file's cells, and the bounds within which they are read. */
class SavedSheetTest {
    @Test
    void eachKindOfCellGivesWhatASpreadsheetShows() {
        byte[] file = Workbooks.with(Map.of(
                STRINGS,
                "<sst><si><t>unused</t></si><si><r><t>BJ</t></r><r><t>-1</t></r><rPh><t>bee jay</t></rPh></si></sst>",
                WORKSHEET,
                worksheet("""
                        <row r='3'><c r='B3' t='s'><v>1</v></c><c t='inlineStr'><is><t>A &amp; B</t></is></c>
                        <c r='AA3'><f>1+1.5</f><v>2.50</v></c><c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c></row>
                        <row><c s='1'/><c t='str'><f>""</f><v/></c><c><f>SUM(A1)</f><v/></c></row>""")));

        assertThat(cells(file))
                .containsExactly(
                        "March!B3 BJ-1",
                        "March!C3 A & B",
                        "March!AA3 2.5",
                        "March!AB3 true",
                        "March!AC3 #N/A",
                        "March!C4 =SUM(A1)");
    }

    @Test
    void aHiddenWorksheetIsMarkedAndAMacCountsItsDaysFrom1904() {
        SavedSheet sheet = SavedSheet.of(Workbooks.with(Map.of(
                WORKBOOK,
                "<workbook><workbookPr date1904='1'/><sheet name='Old' state='hidden' id='w'/></workbook>",
                WORKSHEET,
                worksheet("<row><c><v>1</v></c></row>"))));

        assertThat(sheet.tabs()).singleElement().matches(SavedSheet.Tab::hidden);
        assertThat(sheet.dayZero()).isEqualTo("1904-01-01");
    }

    @Test
    void aNumberTooLongToReadQuicklyStaysText() {
        assertThat(SavedSheet.of(rows("<row><c><v>" + "7".repeat(30_000) + "</v></c><c><v>1E-2147483647</v></c></row>"))
                        .rows()
                        .get(0)
                        .cells())
                .hasSize(2)
                .allMatch(cell -> cell.number() == null);
    }

    @Test
    void aWorkbookPastALimitIsRefused() {
        String wide = "<row>" + "<c><v>1</v></c>".repeat(1_000) + "</row>";

        assertRefused(rows(wide.repeat(601)), "600,000 cells");
        assertRefused(rows("<row><c><v>" + "7".repeat(32_768) + "</v></c></row>"), "32,767 characters");
        assertRefused(rows("<a>".repeat(63)), "64 levels");
        assertRefused(Workbooks.with(Map.of(STRINGS, "<sst>" + "<si/>".repeat(600_001) + "</sst>")), "600,000 cells");
        assertRefused(
                Workbooks.with(
                        IntStream.range(0, 10_000).boxed().collect(Collectors.toMap(String::valueOf, any -> ""))),
                "10,000 files");
    }

    @Test
    void whatIsNamedManyTimesCountsEachTime() {
        String megabyte = worksheet("<row/>".repeat(175_000));
        String sheets = "<workbook>" + "<sheet name='March' id='w'/>".repeat(33) + "</workbook>";
        String string = "<sst><si><t>" + "x".repeat(32_767) + "</t></si></sst>";
        String naming = worksheet("<row>" + "<c t='s'><v>0</v></c>".repeat(1_025) + "</row>");

        assertRefused(Workbooks.with(Map.of(WORKSHEET, megabyte, WORKBOOK, sheets)), "32 MiB");
        assertRefused(Workbooks.with(Map.of(WORKSHEET, naming, STRINGS, string)), "32 MiB");
    }

    @Test
    void whatNoSpreadsheetWritesIsDamaged() {
        byte[] understated = rows("<row/>".repeat(1_000));
        int listed = new String(understated, ISO_8859_1).lastIndexOf(WORKSHEET) - 46;
        ByteBuffer.wrap(understated).order(ByteOrder.LITTLE_ENDIAN).putInt(listed + 24, 100);

        assertRefused(understated, "damaged");
        assertRefused(rows("<row>" + "<c/>".repeat(16_385) + "</row>"), "damaged");
        assertRefused(rows("<row><c r='B1'/><c r='B1'/></row>"), "damaged");
        assertRefused(rows("<row x='" + "x".repeat(2 << 20) + "'/>"), "damaged");
        assertRefused(
                Workbooks.with(Map.of(
                        WORKSHEET, "<!DOCTYPE w [<!ENTITY e '1'>]>" + worksheet("<row><c><v>&e;</v></c></row>"))),
                "damaged");
    }

    @Test
    void textPastALimitIsRefusedEvenWhereOneRowRunsThroughManyLines() {
        assertRefused(("x".repeat(65_537)).getBytes(UTF_8), "65,536 characters in a line");
        assertRefused((",".repeat(60_000) + "\"\n\"").repeat(11).getBytes(UTF_8), "600,000 cells");
    }

    private static byte[] rows(String rows) {
        return Workbooks.with(Map.of(WORKSHEET, worksheet(rows)));
    }

    private static List<String> cells(byte[] file) {
        return SavedSheet.of(file).rows().stream()
                .flatMap(row -> row.cells().stream())
                .map(cell -> cell.name() + " " + cell.text())
                .toList();
    }

    private static void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> SavedSheet.of(file)).hasMessageContaining(cause);
    }
}
