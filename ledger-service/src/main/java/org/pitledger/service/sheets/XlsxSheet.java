package org.pitledger.service.sheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.pitledger.service.web.Problem;

/** Reads every visible worksheet of a workbook. A formula gives the value that was saved with it. */
final class XlsxSheet {

    private static final int MOST_UNZIPPED = 32 << 20;

    /** The reader makes room for each row as wide as the widest before it. */
    private static final long MOST_PLACES = 100_000_000;

    private static final Pattern NO_SUCH_COLUMN = Pattern.compile("\\sr\\s*=\\s*[\"']\\$?[A-Za-z]{4}");
    private static final LocalDate MAC_DAY_ZERO = LocalDate.of(1904, 1, 1);

    private final SavedSheet.Rows rows = new SavedSheet.Rows();
    private int widest;
    private long places;

    private XlsxSheet() {}

    static SavedSheet read(byte[] file) {
        try {
            checkSize(file);
            return new XlsxSheet().rowsOf(file);
        } catch (Problem tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException e) {
            throw new BadSheet(
                    null,
                    "This is not an XLSX workbook, or it is damaged; open it and save it again as XLSX or as CSV.");
        }
    }

    private SavedSheet rowsOf(byte[] file) throws IOException {
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            for (Sheet sheet : workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                try (Stream<Row> all = sheet.openStream()) {
                    all.forEachOrdered(row -> add(sheet.getName(), row));
                }
            }
            return new SavedSheet(rows.all(), false, workbook.isDate1904() ? MAC_DAY_ZERO : SavedSheet.USUAL_DAY_ZERO);
        }
    }

    private void add(String worksheet, Row row) {
        widest = Math.max(widest, row.getCellCount());
        places += widest;
        if (places > MOST_PLACES) {
            throw BadSheet.tooLarge("100 million cells, empty ones included");
        }
        rows.add(row.stream().filter(Objects::nonNull).map(cell -> {
            Object value = cell.getValue();
            BigDecimal number = value instanceof BigDecimal figure && Math.abs(figure.scale()) < 100
                    ? figure.stripTrailingZeros()
                    : null;
            String unworked = cell.getFormula() != null && cell.getRawValue() == null ? "=" + cell.getFormula() : "";
            String text = number == null ? Objects.toString(value, unworked) : number.toPlainString();
            return new Cell(worksheet, row.getRowNum(), cell.getColumnIndex(), text, number);
        }));
    }

    /** By unzipping, since a zip file's own word for its size may be false. */
    private static void checkSize(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            int room = MOST_UNZIPPED;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(room + 1);
                    room -= part.length;
                    if (room < 0) {
                        throw BadSheet.tooLarge("32 MiB once unzipped");
                    }
                    if (entry.getName().endsWith(".xml")
                            && NO_SUCH_COLUMN
                                    .matcher(new String(part, StandardCharsets.ISO_8859_1))
                                    .find()) {
                        throw new IOException("a cell lies beyond the last column");
                    }
                }
            }
        }
    }
}
