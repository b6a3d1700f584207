package org.pitledger.service.platform.exports;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a workbook, ready to print. It holds no formula: text is stored as text, and totals as the ledger summed them. */
final class XlsxFile {

    private static final String TWO_PLACES = "#,##0.00;-#,##0.00";
    private static final String GENERAL = "General";
    private static final int MAX_COLUMN_WIDTH = 60;

    private final Worksheet sheet;
    private final Grid grid;

    private XlsxFile(Worksheet sheet, Grid grid) {
        this.sheet = sheet;
        this.grid = grid;
    }

    static byte[] of(Export export) {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "Pit Ledger", "1.0")) {
            export.grids()
                    .forEach(grid -> new XlsxFile(workbook.newWorksheet(grid.title()), grid).write(export.name()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private void write(String fileName) {
        for (int column = 0; column < grid.columns().size(); column++) {
            writeColumn(column);
        }
        int row = grid.rows().size() + (grid.totals().isEmpty() ? 2 : 3);
        for (String line : grid.footer()) {
            writeFooter(row++, line);
        }
        sheet.header(fileName, Position.LEFT);
        sheet.header("page 1 of ?", Position.RIGHT);
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
    }

    private void writeColumn(int column) {
        Grid.Column kind = grid.columns().get(column);
        int width = Arrays.stream(kind.heading().split(" "))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        boolean figures = kind.dollars() || grid.rows().stream().anyMatch(row -> row.get(column) instanceof BigDecimal);
        sheet.value(0, column, kind.heading());
        sheet.style(0, column)
                .bold()
                .wrapText(true)
                .horizontalAlignment(figures ? "right" : "left")
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .set();

        List<String> formats = new ArrayList<>();
        for (int row = 0; row < grid.rows().size(); row++) {
            Object cell = shortened(grid.rows().get(row).get(column));
            writeCell(row + 1, column, cell);
            formats.add(formatOf(cell, kind.dollars()));
            width = Math.max(width, Objects.toString(cell, "").length());
        }
        format(column, formats);
        if (!grid.totals().isEmpty()) {
            Object total = grid.totals().get(column);
            width = Math.max(width, Objects.toString(total, "").length());
            int row = grid.rows().size() + 1;
            writeCell(row, column, total);
            sheet.style(row, column)
                    .bold()
                    .borderStyle(BorderSide.TOP, BorderStyle.THIN)
                    .format(formatOf(total, kind.dollars()))
                    .set();
        }
        // An amount needs room for its separators, and shows as ### without it.
        sheet.width(column, Math.min(MAX_COLUMN_WIDTH, kind.dollars() ? width * 1.25 + 4 : width + 4));
    }

    /** A note that stands below the rows is not printed again in each of them. */
    private @Nullable Object shortened(@Nullable Object cell) {
        return cell instanceof String text && grid.footer().contains(text) ? "see below" : cell;
    }

    /** Formats a run of like cells at a time, since the library is slow to look a style up. */
    private void format(int column, List<String> formats) {
        int first = 0;
        for (int next = 1; next <= formats.size(); next++) {
            if (next == formats.size() || !formats.get(next).equals(formats.get(first))) {
                if (!formats.get(first).equals(GENERAL)) {
                    sheet.range(first + 1, column, next, column)
                            .style()
                            .format(formats.get(first))
                            .set();
                }
                first = next;
            }
        }
    }

    private static String formatOf(@Nullable Object cell, boolean dollars) {
        if (cell instanceof BigDecimal number) {
            return dollars || number.scale() > 0 ? TWO_PLACES : GENERAL;
        } else if (cell instanceof LocalDate) {
            return "yyyy-mm-dd";
        }
        return cell instanceof LocalDateTime ? "yyyy-mm-dd hh:mm:ss" : GENERAL;
    }

    private void writeCell(int row, int column, @Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            sheet.value(row, column, number);
        } else if (cell instanceof LocalDate day) {
            sheet.value(row, column, day);
        } else if (cell instanceof LocalDateTime moment) {
            sheet.value(row, column, moment);
        } else if (cell instanceof String text && !text.isEmpty()) {
            sheet.value(row, column, text);
            if (text.length() > MAX_COLUMN_WIDTH) {
                sheet.style(row, column).wrapText(true).set();
            }
        }
    }

    private void writeFooter(int row, String line) {
        sheet.value(row, 0, line);
        sheet.range(row, 0, row, grid.columns().size() - 1)
                .style()
                .merge()
                .wrapText(true)
                .set();
        sheet.rowHeight(row, 15.0 * (2 + line.length() / (12 * grid.columns().size())));
    }
}
