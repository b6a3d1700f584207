package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.platform.requests.RequestRefused;

class TableSheetTest {
    private static final String HEADER = "Day,Table,Game,Shift,Opener,Fills,Credits,Closer,Drop";
    private static final String CLEAN = HEADER + """

            2026-03-07,BJ-1,blackjack,day,10000,1250,0,9800.50,2300
            2026-03-25,T7,premium-holdem,swing,8000,0,500,7300,125
            """;
    private static final String UNTIDY = """
            Café Rouge; table sheet – March
            ;;;;
            DROP ($);shift;Gaming date;Table #;Notes;game;Opening inventory;FILL AMOUNT;Credits;closer;Win/Loss
            2.300;Day;07.03.2026;BJ 1;"two; lines
            of words";Blackjack.;10.000,00;1.250,00;-;9 800,5;850,50

            $125,00;SWING;25.03.2026;T7;;Premium Hold’Em;8.000;;500;7.300,00;(75,00)
            2.425,00;;Total;;;;18.000,00;1.250,00;500,00;17.100,50;775,50
            Prepared for the cage
            """;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void anUntidySheetGivesTheCleanOnesEventsInAnyEncoding(String encoding) {
        TableSheet sheet = read(UNTIDY.replace("\n", "\r\n").getBytes(Charset.forName(encoding)));

        assertThat(events(sheet)).isEqualTo(events(read(CLEAN))).hasSize(10);
        assertThat(sheet.leftOut())
                .hasSize(4)
                .contains("column \"Notes\"")
                .anyMatch(row -> row.startsWith("the row of cell A7, \"2.425,00\" (total)"));
    }

    @Test
    void aWorkbookGivesTheSameFromItsDatesNumbersAndWorksheets() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "test", "1.0")) {
            fill(
                    workbook.newWorksheet("Week 1"),
                    LocalDate.of(2026, 3, 7),
                    "BJ-1",
                    "blackjack",
                    "day",
                    10000,
                    1250,
                    0,
                    9800.500000000002,
                    2300);
            workbook.newWorksheet("Notes").value(0, 0, "Nothing to report");
            fill(
                    workbook.newWorksheet("Week 4"),
                    "Mar 25, 2026",
                    "T7",
                    "premium-holdem",
                    "swing",
                    "$8,000.00",
                    0,
                    500,
                    7300,
                    125);
        }

        assertThat(events(read(file.toByteArray()))).isEqualTo(events(read(CLEAN)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $1,250.00 | 125000
            1.250,00  | 125000
            1,250     | 125000
            1 250,5   | 125050
            1'250.05  | 125005
            USD 1250  | 125000
            $ -       | 0
            .5        | 50
            9.80050E3 | 980050
            1.250.000 | 125000000
            """, quoteCharacter = '`')
    void anAmountIsReadAsPeopleWriteIt(String written, long cents) {
        assertThat(row("Drop", written).dropCents()).isEqualTo(cents);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"7.0 | 7", "7,00 | 7", "7.10 | 7.10", "07 | 07"})
    void aNumberedTableOrShiftIsTheSameWithEmptyDecimals(String written, String id) {
        assertThat(row("Table", written).opening().table()).isEqualTo(id);
        assertThat(row("Shift", written).opening().shift()).isEqualTo(id);
    }

    @Property(tries = 200, seed = "1")
    void anyAmountComesBackFromEitherConvention(
            @ForAll @LongRange(max = 100_000_000_000L) long cents, @ForAll boolean continental) {
        assertThat(row(
                                "Drop",
                                String.format(
                                        continental ? Locale.GERMANY : Locale.US,
                                        "%,.2f",
                                        BigDecimal.valueOf(cents, 2)))
                        .dropCents())
                .isEqualTo(cents);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026/3/25",
                "20260325",
                "3/25/26",
                "25/03/2026",
                "03-25-2026",
                "25-Mar-26",
                "Wednesday, March 25th, 2026",
                "25 march 2026",
                "2026-03-25 00:00:00",
                "2026-03-25T00:00:00Z",
                "3/25/2026 12:00 AM",
                "46106"
            })
    void aDateIsReadInItsUsualSpellings(String written) {
        assertThat(row("Day", written).day()).isEqualTo("2026-03-25");
    }

    @Test
    void anAmbiguousValueIsSettledByTheRestOfTheSheetOrByTheSender() {
        byte[] open = (HEADER + "\n03/07/2026,T1,pai-gow,day,1.250,0,0,0,0\n").getBytes(UTF_8);
        SheetShift settled =
                Readings.read(open, "dates=day-first", "decimal=comma").shifts().get(0);

        assertThat(settled.stream()).isEqualTo("T1.2026-07-03.day");
        assertThat(settled.opening().openerCents()).isEqualTo(1_250_00);
        assertThat(read(CLEAN.replace("2026-03-07", "03/07/2026").replace("2026-03-25", "03/25/2026"))
                        .shifts()
                        .get(0)
                        .day())
                .isEqualTo("2026-03-07");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            18:00                  | 2:00 AM          | 2026-03-07T18:00-08:00 | 2026-03-08T03:00-07:00
            0300                   | 5am              | 2026-03-08T03:00-07:00 | 2026-03-08T05:00-07:00
            2026-03-07 05:45       | 7 Mar 2026 14:00 | 2026-03-07T05:45-08:00 | 2026-03-07T14:00-08:00
            2026-03-07T20:00:00Z   | 24:00            | 2026-03-07T20:00Z      | 2026-03-08T00:00-08:00
            """)
    void timesFallWithinTheGamingDayOnThePropertysClock(
            String opened, String closed, String openedAt, String closedAt) {
        SheetShift shift = read(HEADER + ",Opened,Closed,All hands\n2026-03-07,T1,open-stud,swing,0,0,0,0,0," + opened
                        + "," + closed + ",Yes")
                .shifts()
                .get(0);

        assertThat(shift.openedAt()).hasToString(openedAt);
        assertThat(shift.closedAt()).hasToString(closedAt);
        assertThat(shift.opening().allHands()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/07/2026,T1,bj,day,1,0,0,1,1                        | cell A2: "03/07/2026" could have its month or its day first
            26-03-07,T1,bj,day,1,0,0,1,1                          | cell A2: "26-03-07" could start or end with its year
            2026-02-30,T1,bj,day,1,0,0,1,1                        | cell A2: "2026-02-30" is no day of the calendar
            1999-03-07,T1,bj,day,1,0,0,1,1                        | cell A2: "1999-03-07" is not in the years
            ,T1,bj,day,1,0,0,1,1                                  | cell A2 is empty
            2026-03-07,=1+1,bj,day,1,0,0,1,1                      | cell B2: "=1+1" cannot name a table
            2026-03-07,T1,#N/A,day,1,0,0,1,1                      | cell C2: "#N/A" cannot name a game
            2026-03-07,T1,bj,day,1.250,0,0,1,1                    | cell E2: "1.250" could be thousands
            2026-03-07,T1,bj,day,1,(75.00),0,1,1                  | cell F2: "(75.00)" is -$75.00, and only a win
            2026-03-07,T1,bj,day,1,0,1.2345,1,1                   | cell G2: "1.2345" has a fraction of a cent
            2026-03-07,T1,bj,day,1,0,0,1E+04,1                    | cell H2: "1E+04" has lost its last digits
            2026-03-07,T1,bj,day,1,0,0,1,                         | cell I2 is empty
            2026-03-07,T1,bj,day,1,0,0,1,1000000001               | cell I2: "1000000001" is over a billion
            2026-03-07,T1,bj,day,1,0,0,1,1,18:00                  | cell J2: "18:00" is the row's only time
            2026-10-31,T1,bj,day,1,0,0,1,1,18:00,1:30             | cell K2: "1:30" came twice that night
            2026-03-07,T1,bj,day,1,0,0,1,1,18:00,late             | cell K2: "late" is not a time
            2026-03-07,T1,open-stud,day,1,0,0,1,1,,,yes           | cell L2: "yes" says that all hands are recorded, but without
            2026-03-07,T1,bj,day,1,0,0,1,1,18:00,19:00,yes        | cell L2: "yes" says that all hands are recorded, but rounds
            2026-03-07,T1,bj,day,1,0,0,1,1,,,,(1.00)              | cell M2: "(1.00)" is not the row's closer
            2026-03-07,T1,bj,day,1,0,0,1,$1,250.00,,,,            | cell I2: "$1" and the next cell look like one amount
            2026-03-07,T1,bj,day,1,0,0,1,1,,,,1,checked           | cell N2: "checked" lies beyond the last heading
            2026-03-07,T1,bj,"day,1,0,0,1,1                       | Row 2 opens a quotation mark
            Total,,,,1,0,0,1,1                                    | a header and no shift
            """)
    void aRowThatCannotBeReadIsRefusedWithItsCellAndCause(String row, String message) {
        assertThatThrownBy(() -> read(HEADER + ",Opened,Closed,All hands,Win\n" + row))
                .isInstanceOf(RequestRefused.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFileThatIsNoTableSheetIsToldWhatItLacks() {
        assertThatThrownBy(() -> read("")).hasMessageContaining("No row of this file is a header");
        assertThatThrownBy(() -> read(CLEAN.replace("Fills", "Chips in"))).hasMessageContaining("no column for Fills");
        assertThatThrownBy(() -> read(CLEAN.replace("Drop", "Drop cents"))).hasMessageContaining("no column for Drop");
        assertThatThrownBy(() -> read(CLEAN.replace("Drop", "Drop,Drop").replace("2300", "2300,2300")))
                .hasMessageContaining("both head the column Drop");
        assertThatThrownBy(() -> read("PK\3\4 cut short")).hasMessageContaining("damaged");
        assertThatThrownBy(() -> read("%PDF-1.7")).hasMessageContaining("PDF");
    }

    @Test
    void anAmountCutInTwoByItsCommaIsNotReadAsTwo() {
        assertThatThrownBy(() -> read(HEADER + ",Notes\n2026-03-07,T1,bj,day,9000,1,250.00,0,9000,2300,"))
                .hasMessageContaining("cell F2: \"1\" and the next cell");
    }

    @Test
    void aSheetPastItsLimitsIsRefused() throws IOException {
        var zipped = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[33 << 20]);
        }

        assertThatThrownBy(() -> read(zipped.toByteArray())).hasMessageContaining("at most 32 MiB");
        assertThatThrownBy(() -> read(HEADER + "\nx".repeat(20_000))).hasMessageContaining("at most 20,000 rows");
    }

    @Property(tries = 300, seed = "2")
    void noSlipOfTheFingerGivesAnythingButShiftsOrAProblem(@ForAll int place, @ForAll byte typed) {
        byte[] file = UNTIDY.getBytes(UTF_8);
        file[Math.floorMod(place * 7919, file.length)] = typed;
        try {
            assertThat(read(file).shifts()).isNotEmpty();
        } catch (RequestRefused refused) {
            assertThat(refused.code()).isEqualTo("invalid-sheet");
        }
    }

    private static void fill(Worksheet sheet, Object... row) {
        String[] headings = HEADER.split(",");
        for (int column = 0; column < row.length; column++) {
            sheet.value(2, column + 1, headings[column]);
            if (row[column] instanceof LocalDate day) {
                sheet.value(3, column + 1, day);
            } else if (row[column] instanceof Number number) {
                sheet.value(3, column + 1, number);
            } else {
                sheet.value(3, column + 1, (String) row[column]);
            }
        }
    }

    private static SheetShift row(String heading, String written) {
        String[] cells = "2026-03-07,T1,blackjack,day,0,0,0,0,0".split(",");
        cells[List.of(HEADER.split(",")).indexOf(heading)] = '"' + written + '"';
        return read(HEADER + "\n" + String.join(",", cells)).shifts().get(0);
    }

    private static TableSheet read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private static TableSheet read(byte[] file) {
        return Readings.read(file);
    }

    private static List<Event> events(TableSheet sheet) {
        return sheet.shifts().stream().flatMap(shift -> shift.events().stream()).toList();
    }
}
