package org.pitledger.service.accounting.sheets;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.service.platform.requests.RequestRefused;

/**
 * The rows of a file that are not empty, each as its cells that are not empty.
 *
 * @param semicolons whether it is text parted by semicolons, as it is saved where a comma marks decimals
 * @param dayZero the day from which its spreadsheet counts dates
 */
record SavedSheet(List<List<Cell>> rows, boolean semicolons, LocalDate dayZero) {

    static final LocalDate USUAL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    static final int MAX_CELLS = 600_000;

    private static final int MAX_ROWS = 20_000;

    /** Tells a workbook from text by its first bytes. */
    static SavedSheet of(byte[] file) {
        String start = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
        return switch (start) {
            case "PK\3\4" -> XlsxSheet.read(file);
            case "\320\317\21\340" ->
                throw new BadSheet(
                        null, "This is an old XLS workbook, or one with a password; save it as plain XLSX or as CSV.");
            case "%PDF", "\211PNG" ->
                throw new BadSheet(null, "This is a PDF or a picture; save the sheet as XLSX or as CSV.");
            default -> CsvSheet.read(file);
        };
    }

    static RequestRefused tooMany() {
        return BadSheet.tooLarge("20,000 rows and 600,000 cells");
    }

    /** Gathers rows, and stops as soon as there are too many. */
    static final class Rows {
        private final List<List<Cell>> rows = new ArrayList<>();
        private int cells;

        void add(List<Cell> row) {
            List<Cell> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
            cells += filled.size();
            if (!filled.isEmpty()) {
                rows.add(filled);
            }
            if (rows.size() > MAX_ROWS || cells > MAX_CELLS) {
                throw tooMany();
            }
        }

        List<List<Cell>> all() {
            return rows;
        }
    }
}
