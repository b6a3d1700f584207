package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.accounting.sheets.SortedBlock.Line;
import org.pitledger.service.platform.requests.RequestRefused;

/**
 * A whole sheet, read as far as it could be.
 *
 * @param shifts in the order of their rows; incomplete if there is a fault
 */
record TableSheet(List<SortedBlock> blocks, List<SheetShift> shifts, Findings findings) {

    static TableSheet read(SavedSheet saved, Choices choices, Room room) {
        return new SheetReader(saved, choices, room).read();
    }

    /** For a file whose cells cannot be got at. */
    static TableSheet unreadable(BadSheet fault) {
        var findings = new Findings();
        findings.fault(fault);
        return new TableSheet(List.of(), List.of(), findings);
    }

    /** Its faults, and then its doubts. */
    List<BadSheet> problems() {
        return Stream.concat(findings.faults().stream(), findings.doubts().stream())
                .toList();
    }

    RequestRefused refusal() {
        return BadSheet.refusal(RequestRefused.Kind.INVALID, "invalid-sheet", problems());
    }

    /** The keys of all its headings, by which a saved layout knows it. */
    static List<String> headings(List<Block> blocks) {
        return blocks.stream()
                .flatMap(block -> block.header() == null ? Stream.<String>empty() : block.header().keys().stream())
                .distinct()
                .sorted()
                .toList();
    }

    List<String> headings() {
        return headings(blocks.stream().map(sorted -> sorted.block).toList());
    }

    /** Those of the choices that can hold for another file of this layout. A row is remembered by its text. */
    Map<String, String> lasting(Choices choices) {
        Map<String, String> lasting = new TreeMap<>();
        choices.values()
                .forEach((key, value) -> Choices.topicOf(key)
                        .filter(topic -> topic.outlastsTheFile(Choices.subjectOf(key), value))
                        .ifPresent(topic -> lasting.put(key, value)));
        blocks.stream()
                .flatMap(sorted -> sorted.block.allRows().stream())
                .forEach(row -> choices.get(Topic.ROW, row.place())
                        .ifPresent(use -> lasting.put(Topic.ROW_WITH.key(row.wording()), use)));
        return lasting;
    }

    /** The tabs, columns and rows that were passed over, in words, so that nothing is dropped unseen. */
    List<String> leftOut() {
        Set<String> leftOut = new LinkedHashSet<>();
        for (SortedBlock block : blocks) {
            if (block.isLeftOut()) {
                leftOut.add(block.describe());
                continue;
            }
            block.plan.headings().stream()
                    .filter(heading -> block.plan.useOf(heading).isEmpty())
                    .forEach(heading -> leftOut.add("column "
                            + (heading.cell().isEmpty()
                                    ? heading.key()
                                    : Wording.quote(heading.cell().text()))));
            block.lines.stream().filter(line -> line.use().isLeftOut()).forEach(line -> leftOut.add(describe(line)));
        }
        return new ArrayList<>(leftOut);
    }

    private static String describe(Line line) {
        Cell first = line.row().first();
        String figures = line.row().cells().stream()
                .filter(cell -> cell.isFigure() && !cell.equals(first) && !Labels.isNothing(cell))
                .reduce((left, right) -> right)
                .map(last -> ", with figures up to " + Wording.quote(last.text()) + " in cell " + last.name())
                .orElse("");
        return "the row of cell " + first.name() + ", " + Wording.quote(first.text())
                + line.use().asLeftOut() + figures;
    }
}
