package org.pitledger.service.accounting.totals;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.books.accounts.CorrectionPosting;
import org.pitledger.books.accounts.RoundPosting;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ShiftTally;
import org.pitledger.service.accounting.totals.Timelines.Window;
import org.pitledger.service.log.Batch;
import org.pitledger.service.log.Histories.Change;

/** What a batch takes out of the books and puts in. */
final class Movements {

    private final List<RoundPosting> oldRounds = new ArrayList<>();
    private final List<RoundPosting> newRounds = new ArrayList<>();
    private final List<ShiftTally> shifts = new ArrayList<>();
    private final List<CorrectionPosting> corrections = new ArrayList<>();
    private final Map<String, Instant> moved = new HashMap<>();
    private final Map<String, Window> windows = new HashMap<>();

    Movements(Batch batch) {
        GamingCalendar calendar = batch.calendar();
        for (Change change : batch.changes()) {
            Optional<History> before = Optional.ofNullable(change.before());
            corrections.addAll(CorrectionPosting.between(change.before(), change.after(), calendar));
            if (change.after().isRound()) {
                before.flatMap(round -> RoundPosting.of(round, calendar)).ifPresent(round -> note(round, oldRounds));
                RoundPosting.of(change.after(), calendar).ifPresent(round -> note(round, newRounds));
            } else if (change.after().isShift()) {
                note(
                        before.map(shift -> new ShiftTally(shift, calendar).account()),
                        new ShiftTally(change.after(), calendar));
            }
        }
    }

    List<RoundPosting> oldRounds() {
        return oldRounds;
    }

    List<RoundPosting> newRounds() {
        return newRounds;
    }

    List<ShiftTally> shifts() {
        return shifts;
    }

    List<CorrectionPosting> corrections() {
        return corrections;
    }

    /** For each table at which a shift's hours changed, the first moment whose rounds may now be another shift's. */
    Map<String, Instant> moved() {
        return moved;
    }

    Map<String, Window> windows() {
        return windows;
    }

    private void note(RoundPosting round, List<RoundPosting> among) {
        among.add(round);
        long openedAt = Columns.nanos(round.account().openedAt());
        windows.merge(round.account().table(), new Window(openedAt, openedAt), Window::spanning);
    }

    private void note(Optional<ShiftAccount> before, ShiftTally tally) {
        shifts.add(tally);
        ShiftAccount after = tally.account();
        if (before.filter(old -> hasTheSameHours(old, after)).isEmpty()) {
            before.ifPresent(this::move);
            move(after);
        }
    }

    private void move(ShiftAccount shift) {
        moved.merge(shift.table(), shift.openedAt(), (one, other) -> one.isBefore(other) ? one : other);
        windows.merge(shift.table(), new Window(Columns.nanos(shift.openedAt()), Long.MAX_VALUE), Window::spanning);
    }

    private static boolean hasTheSameHours(ShiftAccount one, ShiftAccount other) {
        return one.table().equals(other.table())
                && one.openedAt().equals(other.openedAt())
                && Objects.equals(one.closedAt(), other.closedAt());
    }
}
