package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.accounting.sheets.SavedSheet.Row;
import org.pitledger.service.accounting.sheets.SavedSheet.Tab;

/**
 * The rows of a tab from one header to the next.
 *
 * @param header null for the rows above a tab's first header
 */
record Block(Tab tab, @Nullable Header header, List<Row> rows) {

    /** All of the file's, in order. */
    static List<Block> in(SavedSheet sheet, Choices choices) {
        List<Block> blocks = split(sheet, (tab, row, next) -> Header.startingAt(tab, row, next, choices));
        if (blocks.stream().allMatch(block -> block.header == null)) {
            blocks = split(sheet, Header::guessedAt);
        }
        if (blocks.stream().allMatch(block -> block.header == null)) {
            return blocks.stream()
                    .map(block -> new Block(block.tab, Header.NONE, block.rows))
                    .toList();
        }
        return withHeadersCarriedOver(blocks, choices);
    }

    /** With those of its header. */
    List<Row> allRows() {
        return header == null
                ? rows
                : Stream.concat(header.rows().stream(), rows.stream()).toList();
    }

    /** Whether it is all of a tab that has no header. */
    boolean isHeadlessTab() {
        return header == null && rows.size() == tab.rows().size();
    }

    /** A tab without a header that was chosen to be read goes on under the last header before it, or the file's first. */
    private static List<Block> withHeadersCarriedOver(List<Block> blocks, Choices choices) {
        Header last = blocks.stream()
                .flatMap(block -> Optional.ofNullable(block.header).stream())
                .findFirst()
                .orElseThrow();
        List<Block> carried = new ArrayList<>();
        for (Block block : blocks) {
            last = block.header == null ? last : block.header;
            boolean goesOn = block.isHeadlessTab()
                    && choices.get(Topic.TAB, block.tab.name()).equals(Optional.of(Choices.READ));
            carried.add(goesOn ? new Block(block.tab, new Header(List.of(), last.headings()), block.rows) : block);
        }
        return carried;
    }

    private static List<Block> split(SavedSheet sheet, HeaderFinder finder) {
        List<Block> blocks = new ArrayList<>();
        for (Tab tab : sheet.tabs()) {
            var block = new Block(tab, null, new ArrayList<>());
            blocks.add(block);
            List<Row> rows = tab.rows();
            int i = 0;
            while (i < rows.size()) {
                Optional<Header> header = finder.find(tab, rows.get(i), i + 1 < rows.size() ? rows.get(i + 1) : null);
                if (header.isPresent()) {
                    block = new Block(tab, header.get(), new ArrayList<>());
                    blocks.add(block);
                    i += header.get().rows().size();
                } else {
                    block.rows.add(rows.get(i++));
                }
            }
        }
        blocks.removeIf(block -> block.header == null && block.rows.isEmpty());
        return blocks;
    }

    private interface HeaderFinder {
        Optional<Header> find(Tab tab, Row row, @Nullable Row next);
    }
}
