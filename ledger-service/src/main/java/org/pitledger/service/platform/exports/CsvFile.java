package org.pitledger.service.platform.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes a grid as RFC 4180 text in UTF-8. */
final class CsvFile {

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** What a spreadsheet would take for the start of a formula. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");

    private CsvFile() {}

    static byte[] of(Grid grid) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter out = new CSVPrinter(text, CSVFormat.RFC4180)) {
            out.printRecord(grid.columns().stream().map(column -> field(column.heading())));
            for (List<@Nullable Object> row : grid.rows()) {
                out.printRecord(row.stream().map(CsvFile::field));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Excel reads a file as UTF-8 only if it has a byte order mark; other programs prefer no mark.
        return (text.chars().allMatch(letter -> letter < 128) ? text : text.insert(0, '\uFEFF'))
                .toString()
                .getBytes(UTF_8);
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        } else if (cell instanceof LocalDateTime moment) {
            return MOMENT.format(moment);
        } else if (cell instanceof String text && FORMULA.matcher(text).lookingAt()) {
            return "'" + text;
        }
        return Objects.toString(cell, "");
    }
}
