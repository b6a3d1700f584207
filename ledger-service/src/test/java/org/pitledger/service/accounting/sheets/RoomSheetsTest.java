package org.pitledger.service.accounting.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same two shifts, with a drop of $4,100 and a counted win of $1,850, in files laid out as rooms lay them out. */
class RoomSheetsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-row-drop.xlsx",
                "two-row-fills.xlsx",
                "two-row-groups.xlsx",
                "fill-number-column.csv",
                "fill-1-fill-2.csv",
                "subtotal-table-total.csv",
                "subtotal-pit-total.csv",
                "cash-and-chip-drop.csv",
                "cash-and-total-drop.csv",
                "room-headings.xlsx",
                "summary-tab.xlsx",
                "form-labels-above.xlsx",
                "tab-per-day-date-in-title.xlsx",
                "date-merged-down.xlsx",
                "date-as-section-row.csv",
                "date-float-noise.xlsx",
                "win-percent.csv",
                "prefilled-month.xlsx",
                "times-over-24.xlsx",
                "times-6p.csv",
                "game-names.csv",
                "table-01.csv",
                "table-01.xlsx"
            })
    void aSheetThatLeavesNoDoubtIsRead(String file) {
        assertBothShifts(read(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            second-fill-own-row.csv         | cell F3: "500" is a fill or credit in a row of its own | extra-rows=add
            second-fill-own-row.csv         | choose for each one                                    | row:3=add
            second-tab-no-header.xlsx       | The tab "Page 2" has no header                         | tab:Page 2=read
            hidden-tab.xlsx                 | The tab "Mar 7" is hidden                              | tab:Mar 7=read
            hidden-example-row.xlsx         | row 2, which is hidden                                 | hidden-rows=left-out
            hidden-example-row.xlsx         | row 2, which is hidden                                 | row:March!2=left-out
            times-no-am-pm.csv              | cell K2: "6:00" could be AM or PM                      | clock=12-hour
            day-is-gaming-date-is-count.csv | head different dates                                   | column:day=day
            """)
    void aSheetInDoubtIsRefusedUntilAChoiceSettlesIt(String file, String doubt, String choice) {
        assertThatThrownBy(() -> read(file)).hasMessageContaining(doubt);

        assertBothShifts(read(file, choice));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formulas-placeholder-zero.xlsx | cell March!F2: "0" is a formula that may never have been worked out
            formulas-no-value.xlsx         | is a formula with no saved value; open the file in a spreadsheet and save it again
            stray-quote.csv                | opens a quotation mark that closes rows later
            unquoted-thousands-notes.csv   | cell J2: "300" is a figure under "Notes"
            missing-comma.csv              | cell H3: "500" ends a row with fewer cells than the header
            plain.ods                      | This is an ODS spreadsheet
            plain.xlsb                     | This is a binary XLSB workbook
            web-page.xls                   | This is a web page in HTML
            plain-2003.xml                 | This is an XML spreadsheet
            """)
    void aDamagedSheetOrAnotherFormatIsRefusedWithItsCause(String file, String cause) {
        assertThatThrownBy(() -> read(file)).hasMessageContaining(cause);
    }

    @Test
    void aHiddenTabOrRowCountsOnlyIfItIsChosenTo() {
        assertThat(read("hidden-tab.xlsx", "tab:Mar 7=left-out").shifts()).hasSize(1);
        assertThat(read("hidden-tab.xlsx", "tab:Mar 7=left-out").leftOut()).containsExactly("the tab \"Mar 7\"");
        assertThat(read("hidden-example-row.xlsx", "hidden-rows=read").shifts()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({
        "times-no-am-pm.csv, clock=12-hour",
        "times-6p.csv, dates=automatic",
        "times-over-24.xlsx, dates=automatic"
    })
    void theDayRunsFromTenToSixAndTheSwingOnToTwo(String file, String choice) {
        assertThat(read(file, choice).shifts())
                .map(shift ->
                        shift.openedAt().toInstant() + " " + shift.closedAt().toInstant())
                .containsExactly(
                        "2026-03-07T18:00:00Z 2026-03-08T02:00:00Z", "2026-03-08T02:00:00Z 2026-03-08T10:00:00Z");
    }

    @Test
    void eachShiftGetsItsOwnDayAndGame() {
        assertThat(read("day-is-gaming-date-is-count.csv", "column:day=day").shifts())
                .allMatch(shift -> shift.day().toString().equals("2026-03-07"));
        assertThat(read("date-float-noise.xlsx").shifts())
                .map(shift -> shift.day().toString())
                .containsOnly("2026-03-07");
        assertThat(read("tab-per-day-date-in-title.xlsx").shifts())
                .map(SheetShift::stream)
                .containsExactly("BJ-1.2026-03-07.day", "BJ-1.2026-03-08.swing");
        assertThat(read("game-names.csv").shifts())
                .map(shift -> shift.opening().game())
                .containsExactly("blackjack-6-5", "21-3");
    }

    @Test
    void aShiftThatOpensJustBeforeItsGamingDayStaysOnThatDate() {
        SheetShift early = read("opens-before-day-start.csv").shifts().get(0);

        assertThat(early.openedAt() + " " + early.closedAt())
                .isEqualTo("2026-02-20T05:45-08:00 2026-02-20T14:00-08:00");
    }

    private static void assertBothShifts(TableSheet sheet) {
        assertThat(sheet.shifts()).map(SheetShift::dropCents).containsExactly(2_300_00L, 1_800_00L);
        assertThat(sheet.shifts()).map(SheetShift::countedWinCents).containsExactly(850_00L, 1_000_00L);
    }

    private static TableSheet read(String file, String... choices) {
        return Readings.read(Readings.file("rooms/" + file), choices);
    }
}
