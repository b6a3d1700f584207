package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The files that are zipped into a workbook, and the links between them (ECMA-376, part 2). */
final class WorkbookParts implements AutoCloseable {
    private static final int MAX_UNZIPPED_BYTES = 32 << 20;
    private static final int MAX_PARTS = 10_000;
    private static final Pattern LISTED_PART = Pattern.compile("PK\1\2", Pattern.LITERAL);

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> byName = new HashMap<>();
    private long opened;

    WorkbookParts(byte[] file) throws IOException {
        // Counted first, since opening a zip file keeps a record of each.
        if (LISTED_PART.matcher(new String(file, ISO_8859_1)).results().count() > MAX_PARTS) {
            throw BadSheet.tooLarge("10,000 files once unzipped");
        }
        zip = ZipFile.builder().setByteArray(file).get();
        long unzipped = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            unzipped = withinLimit(unzipped, entry);
            byName.put(plain(entry.getName()), entry);
        }
    }

    boolean has(String name) {
        return byName.containsKey(plain(name));
    }

    /** A part counts against the limit each time that it is opened, since many links may lead to one. */
    XmlPart open(String name) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = byName.get(plain(name));
        if (entry == null || (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED)) {
            throw new IOException("a part is missing, or packed as no spreadsheet packs it");
        }
        opened = withinLimit(opened, entry);
        return new XmlPart(zip.getInputStream(entry), entry.getSize());
    }

    /** A part's links by their ids. The workbook as a whole has the empty name. */
    Map<String, Link> linksOf(String name) throws IOException, XMLStreamException {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        try (XmlPart part = open(folder + "_rels/" + name.substring(folder.length()) + ".rels")) {
            while (part.findInside(0, "Relationship")) {
                String target = part.required("Target");
                links.put(
                        part.required("Id"),
                        new Link(part.required("Type"), target.startsWith("/") ? "" : folder, target));
            }
        }
        return links;
    }

    /** The part that a link of this kind, such as {@code sharedStrings}, leads to. */
    static @Nullable String linked(Map<String, Link> links, String kind) {
        return links.values().stream()
                .filter(link -> link.isOf(kind))
                .map(Link::part)
                .findAny()
                .orElse(null);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static long withinLimit(long sum, ZipArchiveEntry entry) {
        if (entry.getSize() > MAX_UNZIPPED_BYTES - sum) {
            throw BadSheet.tooLarge("32 MiB once unzipped");
        }
        return sum + entry.getSize();
    }

    private static String plain(String name) {
        String path = name.replace('\\', '/').replace("/./", "/").toLowerCase(Locale.ROOT);
        return path.startsWith("/") ? path.substring(1) : path;
    }

    record Link(String type, String folder, String target) {
        boolean isOf(String kind) {
            return type.endsWith("/" + kind);
        }

        String part() {
            return folder + target;
        }
    }
}
