package org.pitledger.service.accounting.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.exports.Export;
import org.pitledger.service.platform.exports.Grid;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.recording.Appender;
import org.pitledger.service.recording.Receipt;
import org.pitledger.service.recording.Submission;
import org.springframework.stereotype.Component;

/** Records table sheets, each all or nothing. A sheet that cannot be recorded is a {@link Problem} that names its cells. */
@Component
public class Sheets {

    private static final List<String> HELP = List.of(
            "Write one shift in each row of the first worksheet. Amounts are in dollars.",
            "Day is the gaming day, as in 2026-03-07. Shift is its name, as in day, swing or grave.",
            "Fills and Credits are the shift's totals, and may be empty. Drop is the count room's final figure.",
            "Opened and Closed are times, as in 18:00. They may be empty, unless All hands is yes.",
            "All hands is yes only if the table sent the ledger every round of the shift.",
            "Win may be empty. Where it is given, the row is checked against it.");

    private final Appender appender;
    private final Histories histories;
    private final Shifts ledgerShifts;

    Sheets(Appender appender, Histories histories, Shifts ledgerShifts) {
        this.appender = appender;
        this.histories = histories;
        this.ledgerShifts = ledgerShifts;
    }

    /** Says what {@link #record} would do, and stores nothing. */
    public SheetReceipt preview(byte[] file, Spellings spellings, Caller caller) {
        return take(file, spellings, caller, true);
    }

    public SheetReceipt record(byte[] file, Spellings spellings, Caller caller) {
        return take(file, spellings, caller, false);
    }

    /** An empty sheet to fill in. */
    public Export template() {
        List<Grid.Column> columns = Arrays.stream(Column.values())
                .map(column -> new Grid.Column(column.heading(), Column.AMOUNTS.contains(column)))
                .toList();
        List<List<@Nullable Object>> help = new ArrayList<>();
        HELP.forEach(line -> help.add(List.of(line)));
        return new Export(
                "table-sheet",
                0,
                List.of(
                        new Grid("Shifts", columns, List.of(), List.of(), List.of()),
                        new Grid(
                                "Help",
                                List.of(new Grid.Column("How to fill in the sheet", false)),
                                help,
                                List.of(),
                                List.of())));
    }

    private SheetReceipt take(byte[] file, Spellings spellings, Caller caller, boolean dryRun) {
        if (file.length > EventLimits.REQUEST_BYTES) {
            throw BadSheet.tooLarge("8 MiB");
        }
        TableSheet sheet = TableSheet.read(file, spellings, histories.calendar().current());
        KnownShifts known = knownShifts(sheet.shifts());
        Collection<SheetShift> shifts = known.withoutConflict(sheet.shifts());
        List<SheetShift> toSend =
                shifts.stream().filter(shift -> !known.isAmendedTo(shift)).toList();
        var submission = new Submission(
                toSend.stream()
                        .flatMap(shift -> shift.events().stream()
                                .map(event -> new Submission.Line(
                                        shift.row().cell(Column.DAY).row(), event)))
                        .toList(),
                caller);
        Receipt receipt = dryRun ? appender.rehearse(submission) : appender.append(submission);
        List<SheetReceipt.Row> rows = shifts.stream()
                .map(shift -> SheetReceipt.Row.of(shift, known.has(shift)))
                .toList();
        return new SheetReceipt(
                dryRun,
                rows.size(),
                (int) rows.stream().filter(row -> !row.known()).count(),
                receipt.accepted(),
                shifts.stream().mapToInt(shift -> shift.events().size()).sum() - receipt.accepted(),
                shifts.stream().mapToLong(SheetShift::dropCents).sum(),
                shifts.stream().mapToLong(SheetShift::countedWinCents).sum(),
                rows,
                sheet.leftOut());
    }

    private KnownShifts knownShifts(List<SheetShift> shifts) {
        List<String> streams = shifts.stream().map(SheetShift::stream).toList();
        NavigableSet<LocalDate> days =
                shifts.stream().map(SheetShift::day).collect(Collectors.toCollection(TreeSet::new));
        return new KnownShifts(
                histories.map(streams, KnownShifts.Stored::of), ledgerShifts.namesInUse(days.first(), days.last()));
    }
}
