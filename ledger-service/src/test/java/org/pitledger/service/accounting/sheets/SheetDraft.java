package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Rows of values on tabs, to be saved as CSV or as a workbook. An empty text is an empty cell. */
final class SheetDraft {
    final Map<String, List<List<Object>>> tabs = new LinkedHashMap<>();
    final Set<List<Object>> hidden = Collections.newSetFromMap(new IdentityHashMap<>());

    List<Object> add(String tab, List<?> values) {
        List<Object> row = new ArrayList<>(values);
        tabs.computeIfAbsent(tab, any -> new ArrayList<>()).add(row);
        return row;
    }

    /** Nothing is quoted, so a value may bring a stray comma or quotation mark with it. */
    byte[] csv() {
        return tabs.values().stream()
                .flatMap(List::stream)
                .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\r\n"))
                .getBytes(UTF_8);
    }

    byte[] xlsx() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "test", "1.0")) {
            tabs.forEach((name, rows) -> {
                Worksheet sheet = workbook.newWorksheet(name);
                for (int row = 0; row < rows.size(); row++) {
                    write(sheet, row, rows.get(row));
                }
            });
        }
        return file.toByteArray();
    }

    private void write(Worksheet sheet, int row, List<Object> values) {
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value instanceof LocalDate day) {
                sheet.value(row, column, day);
                sheet.style(row, column).format("m/d/yyyy").set();
            } else if (value instanceof Number number) {
                sheet.value(row, column, number);
            } else if (value.toString().startsWith("=")) {
                sheet.formula(row, column, value.toString().substring(1));
            } else if (!value.toString().isEmpty()) {
                sheet.value(row, column, value.toString());
            }
        }
        if (hidden.contains(values)) {
            sheet.hideRow(row);
        }
    }
}
