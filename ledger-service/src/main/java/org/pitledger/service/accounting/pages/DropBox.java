package org.pitledger.service.accounting.pages;

import java.time.LocalDate;
import java.util.List;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.schemas.events.ShiftFact.DropCounted;

/** A shift as a counter may know it: who has counted, but not what they found or what to expect. */
public record DropBox(
        String stream, LocalDate day, String table, String game, String shift, Stage stage, List<String> counters) {

    static DropBox of(ShiftAccount shift) {
        List<String> counters =
                shift.lastCounts().stream().map(DropCounted::counter).distinct().toList();
        return new DropBox(
                shift.stream(),
                shift.day(),
                shift.table(),
                shift.game(),
                shift.shift(),
                stageOf(shift, counters),
                counters);
    }

    public String title() {
        return AccountingWording.shift(table, shift);
    }

    public boolean takesCounts() {
        return stage != Stage.AT_THE_TABLE && stage != Stage.FINAL;
    }

    public StatusBadge standing() {
        return switch (stage) {
            case AT_THE_TABLE ->
                new StatusBadge("plain", "Still open", "The shift needs its closer before its drop is counted.");
            case UNCOUNTED -> new StatusBadge("info", "First count due", "Nobody has counted this box.");
            case COUNTED_ONCE -> new StatusBadge("info", "Second count due", "Two people must agree on the drop.");
            case DISPUTED ->
                new StatusBadge("warn", "Counts differ", "Count it again, until two people in a row agree.");
            case FINAL -> new StatusBadge("good", "Final", "The count is agreed, and the drop is final.");
        };
    }

    private static Stage stageOf(ShiftAccount shift, List<String> counters) {
        if (shift.closedAt() == null) {
            return Stage.AT_THE_TABLE;
        }
        return switch (counters.size()) {
            case 0 -> Stage.UNCOUNTED;
            case 1 -> shift.hasFinalDrop() ? Stage.FINAL : Stage.COUNTED_ONCE;
            default -> shift.hasFinalDrop() ? Stage.FINAL : Stage.DISPUTED;
        };
    }

    /** How far its count has come. */
    public enum Stage {
        AT_THE_TABLE,
        UNCOUNTED,
        COUNTED_ONCE,
        DISPUTED,
        FINAL
    }
}
