package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The least that is a workbook, around XML that no library would write. */
final class Workbooks {
    static final String WORKSHEET = "xl/worksheets/sheet1.xml";
    static final String STRINGS = "xl/sharedStrings.xml";
    static final String WORKBOOK = "xl/workbook.xml";

    private static final Map<String, String> PARTS = Map.of(
            "_rels/.rels",
            "<Relationships><Relationship Id='r' Type='r/officeDocument' Target='xl/workbook.xml'/></Relationships>",
            "xl/_rels/workbook.xml.rels",
            """
            <Relationships><Relationship Id='w' Type='r/worksheet' Target='worksheets/sheet1.xml'/>
            <Relationship Id='s' Type='r/sharedStrings' Target='/xl/sharedStrings.xml'/></Relationships>""",
            WORKBOOK,
            "<workbook><sheets><sheet name='March' id='w'/></sheets></workbook>");

    private Workbooks() {}

    static String worksheet(String rows) {
        return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    }

    /** With these parts added to the least, or put in their place. */
    static byte[] with(Map<String, String> own) {
        Map<String, String> parts = new HashMap<>(PARTS);
        parts.putAll(own);
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
