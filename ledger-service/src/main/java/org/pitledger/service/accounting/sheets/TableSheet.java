package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitledger.books.GamingDays;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.requests.RequestRefused;

/**
 * A whole sheet, understood.
 *
 * @param leftOut the columns and rows that were passed over, in words, so that nothing is dropped unseen
 */
record TableSheet(List<SheetShift> shifts, List<String> leftOut) {

    static final int MAX_FAULTS_SHOWN = 20;

    /** Throws a {@link Problem} that lists the first faults, if there is any. */
    static TableSheet read(byte[] file, Spellings spellings, GamingDays days) {
        List<BadSheet> faults = new ArrayList<>();
        try {
            SavedSheet saved = SavedSheet.of(file);
            Set<String> leftOut = new LinkedHashSet<>();
            List<SheetRow> rows = rowsOfShifts(saved, leftOut);
            List<SheetShift> shifts = shifts(rows, new ShiftReader(saved, rows, spellings, days), faults);
            if (faults.isEmpty()) {
                return new TableSheet(shifts, List.copyOf(leftOut));
            }
        } catch (BadSheet fault) {
            faults.add(fault);
        }
        throw BadSheet.refusal(RequestRefused.Kind.INVALID, "invalid-sheet", faults);
    }

    private static List<SheetRow> rowsOfShifts(SavedSheet saved, Set<String> leftOut) {
        List<SheetRow> rows = new ArrayList<>();
        Header header = null;
        for (List<Cell> cells : saved.rows()) {
            Cell first = cells.get(0);
            if (Header.isOne(cells)) {
                header = new Header(cells);
                header.unused().forEach(heading -> leftOut.add("column " + Wording.quote(heading.text())));
            } else if (header != null
                    && header.isAbove(cells)
                    && !header.read(cells).isNoShift()) {
                rows.add(header.read(cells));
            } else {
                leftOut.add("the row of cell " + first.name() + ", " + Wording.quote(first.text()));
            }
        }
        if (header == null) {
            String needed = Column.NEEDED.stream().map(Column::heading).collect(Collectors.joining(", "));
            throw new BadSheet(
                    null, "No row of this file is a header; a table sheet needs the columns " + needed + ".");
        }
        if (rows.isEmpty()) {
            throw new BadSheet(null, "This sheet has a header and no shift; write one shift in each row below it.");
        }
        return rows;
    }

    private static List<SheetShift> shifts(List<SheetRow> rows, ShiftReader reader, List<BadSheet> faults) {
        List<SheetShift> shifts = new ArrayList<>();
        for (int i = 0; i < rows.size() && faults.size() < MAX_FAULTS_SHOWN; i++) {
            try {
                shifts.add(reader.read(rows.get(i)));
            } catch (BadSheet fault) {
                faults.add(fault);
            }
        }
        return shifts;
    }
}
