package org.pitledger.service.accounting.shifts;

import java.time.LocalDate;
import java.util.List;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ShiftTally;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.service.platform.requests.RequestRefused;

/** A shift as a counter may know it: who has counted, but no amount. */
public record DropBox(
        String stream, LocalDate day, String table, String game, String shift, Stage stage, List<String> counters) {

    static DropBox of(History shift, GamingCalendar calendar) {
        DropBox box = of(new ShiftTally(shift, calendar).account());
        return shift.isVoidedShift()
                ? new DropBox(box.stream, box.day, box.table, box.game, box.shift, Stage.VOIDED, box.counters)
                : box;
    }

    static DropBox of(ShiftAccount shift) {
        List<String> counters =
                shift.lastCounts().stream().map(DropCounted::counter).distinct().toList();
        Stage stage = shift.hasFinalDrop()
                ? Stage.FINAL
                : List.of(Stage.UNCOUNTED, Stage.COUNTED_ONCE, Stage.DISPUTED).get(counters.size());
        return new DropBox(
                shift.stream(),
                shift.day(),
                shift.table(),
                shift.game(),
                shift.shift(),
                shift.closedAt() == null && stage != Stage.FINAL ? Stage.AT_THE_TABLE : stage,
                counters);
    }

    public boolean takesCounts() {
        return stage != Stage.AT_THE_TABLE && stage != Stage.FINAL && stage != Stage.VOIDED;
    }

    /** How far the count has come. {@link ShiftAccount#hasFinalDrop} says when a drop is final. */
    public enum Stage {
        AT_THE_TABLE("The shift needs its closer before its drop is counted."),
        UNCOUNTED("Nobody has counted this box."),
        COUNTED_ONCE("Two people must agree on the drop."),
        DISPUTED("Count it again, until two people in a row agree."),
        FINAL("The count is agreed, and the drop is final."),
        VOIDED("The shift has been voided.");

        public final String explanation;

        Stage(String explanation) {
            this.explanation = explanation;
        }

        RequestRefused refusal() {
            return RequestRefused.conflict("count-closed", "Your count was not saved. " + explanation);
        }
    }
}
