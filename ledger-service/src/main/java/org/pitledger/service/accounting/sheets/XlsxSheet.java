package org.pitledger.service.accounting.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.accounting.sheets.WorkbookParts.Link;
import org.pitledger.service.platform.requests.RequestRefused;

/**
 * Reads the values of every visible worksheet of a workbook. A formula gives the value that was saved with it. The
 * XML is read here, since fastexcel's reader sets no bound on a row, a number or the work that formulas cost it.
 */
final class XlsxSheet {
    private static final int COLUMNS = 16_384;
    private static final int MAX_NAME_LENGTH = 255;

    /** Reading a number takes time by the square of its length. A longer one is taken for text. */
    private static final int MAX_NUMBER_LENGTH = 100;

    /** Many cells may name one long string, so a small file can hold far more text than its size. */
    private static final int MAX_CHARACTERS = 32 << 20;

    private static final LocalDate MAC_DAY_ZERO = LocalDate.of(1904, 1, 1);

    private final WorkbookParts parts;
    private final List<String> strings = new ArrayList<>();
    private final SavedSheet.Rows rows = new SavedSheet.Rows();
    private long characters;

    private XlsxSheet(WorkbookParts parts) {
        this.parts = parts;
    }

    static SavedSheet read(byte[] file) {
        try (var parts = new WorkbookParts(file)) {
            return new XlsxSheet(parts).workbook();
        } catch (RequestRefused tooLarge) {
            throw tooLarge;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadSheet(
                    null,
                    "This is not an XLSX workbook, or it is damaged; open it and save it again as XLSX or as CSV.");
        }
    }

    private SavedSheet workbook() throws IOException, XMLStreamException {
        String name = requireNonNull(WorkbookParts.linked(parts.linksOf(""), "officeDocument"));
        Map<String, Link> links = parts.linksOf(name);
        readStrings(WorkbookParts.linked(links, "sharedStrings"));
        LocalDate dayZero = SavedSheet.USUAL_DAY_ZERO;
        try (XmlPart workbook = parts.open(name)) {
            while (workbook.nextInside(0)) {
                if (workbook.name().equals("workbookPr") && isTrue(workbook.attribute("date1904"))) {
                    dayZero = MAC_DAY_ZERO;
                } else if (workbook.name().equals("sheet")
                        && requireNonNullElse(workbook.attribute("state"), "visible")
                                .equals("visible")) {
                    readWorksheet(workbook.required("name"), requireNonNull(links.get(workbook.required("id"))));
                }
            }
        }
        return new SavedSheet(rows.all(), false, dayZero);
    }

    private void readStrings(@Nullable String name) throws IOException, XMLStreamException {
        if (name == null || !parts.has(name)) {
            return;
        }
        try (XmlPart part = parts.open(name)) {
            while (part.findInside(0, "si")) {
                strings.add(part.richText());
                if (strings.size() > SavedSheet.MAX_CELLS) {
                    throw SavedSheet.tooMany();
                }
            }
        }
    }

    private void readWorksheet(String name, Link link) throws IOException, XMLStreamException {
        require(name.length() <= MAX_NAME_LENGTH);
        try (XmlPart part = parts.open(link.part())) {
            int row = 0;
            int data = part.findInside(0, "sheetData") ? part.depth() : 0;
            while (part.findInside(data, "row")) {
                String number = part.attribute("r");
                row = number == null ? row + 1 : Integer.parseInt(number);
                rows.add(readRow(part, name, row));
            }
        }
    }

    private List<Cell> readRow(XmlPart part, String worksheet, int row) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        int depth = part.depth();
        int last = -1;
        while (part.findInside(depth, "c")) {
            String place = part.attribute("r");
            int column = place == null ? last + 1 : column(place);
            require(column > last && column < COLUMNS);
            last = column;
            String type = requireNonNullElse(part.attribute("t"), "n");
            String text = text(part, type);
            characters += text.length();
            if (characters > MAX_CHARACTERS) {
                throw BadSheet.tooLarge("32 MiB once unzipped");
            }
            BigDecimal number = type.equals("n") ? number(text) : null;
            cells.add(new Cell(worksheet, row, column, number == null ? text : number.toPlainString(), number));
        }
        return cells;
    }

    /** A formula that was never worked out is given as it is written, so that it cannot pass for an empty cell. */
    private String text(XmlPart part, String type) throws XMLStreamException {
        String value = null;
        String formula = "";
        int cell = part.depth();
        while (part.nextInside(cell)) {
            switch (part.name()) {
                case "v" -> value = value(type, part.text());
                case "is" -> value = part.richText();
                case "f" -> formula = "=" + part.text();
                default -> {}
            }
        }
        return value == null || (value.isEmpty() && type.equals("n")) ? formula : value;
    }

    private String value(String type, String saved) {
        if (saved.isEmpty()) {
            return saved;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(saved.strip()));
            case "b" -> String.valueOf(isTrue(saved.strip()));
            default -> saved;
        };
    }

    private static @Nullable BigDecimal number(String text) {
        if (text.isBlank() || text.startsWith("=") || text.length() > MAX_NUMBER_LENGTH) {
            return null;
        }
        var number = new BigDecimal(text.strip());
        return Math.abs((long) number.scale()) < MAX_NUMBER_LENGTH ? number.stripTrailingZeros() : null;
    }

    /** From a cell's name, as in {@code AB7}. */
    private static int column(String place) {
        int column = 0;
        for (int i = 0; i < place.length() && column <= COLUMNS; i++) {
            char letter = Character.toUpperCase(place.charAt(i));
            column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
        }
        return column - 1;
    }

    private static boolean isTrue(@Nullable String flag) {
        return "1".equals(flag) || "true".equals(flag);
    }

    private static void require(boolean wellFormed) throws XMLStreamException {
        if (!wellFormed) {
            throw new XMLStreamException("no spreadsheet writes this");
        }
    }
}
