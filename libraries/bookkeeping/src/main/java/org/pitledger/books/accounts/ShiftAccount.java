package org.pitledger.books.accounts;

import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.ShiftFact.DropCounted;

/**
 * One shift's chips and cash so far.
 *
 * @param shift its name, such as {@code swing}
 * @param buyInsCents null where none were recorded
 * @param lastCounts the last two counts of the drop, or as many as there are, in order
 * @param lastIndex the last entry of the log that added to or amended the shift
 */
public record ShiftAccount(
        String stream,
        LocalDate day,
        String table,
        String game,
        String shift,
        boolean allHands,
        Instant openedAt,
        @Nullable Instant closedAt,
        long openerCents,
        @Nullable Long closerCents,
        BigInteger fillsCents,
        BigInteger creditsCents,
        @Nullable BigInteger buyInsCents,
        List<DropCounted> lastCounts,
        long lastIndex) {

    /** The counter of a drop that was copied from a table sheet. The count room has already agreed that figure. */
    public static final String SHEET_COUNTER = "table-sheet";

    /** The order of a table's shifts, whichever arrived first. */
    public static final Comparator<ShiftAccount> BY_OPENING =
            Comparator.comparing(ShiftAccount::openedAt).thenComparing(ShiftAccount::stream);

    public ShiftAccount {
        lastCounts = List.copyOf(lastCounts);
    }

    /** The stream that a table sheet's row becomes. */
    public static String sheetStream(String table, LocalDate day, String shift) {
        return table + "." + day + "." + shift;
    }

    /** Whether it is this {@link #sheetStream}, or that with .2, .3 and so on, as when a voided shift has the first. */
    public static boolean isSheetStream(String stream, String sheetStream) {
        return stream.equals(sheetStream)
                || (stream.startsWith(sheetStream)
                        && stream.substring(sheetStream.length()).matches("\\.[0-9]+"));
    }

    /** The last count; null before the first. */
    public @Nullable Long dropCents() {
        return lastCounts.isEmpty()
                ? null
                : lastCounts.get(lastCounts.size() - 1).amountCents();
    }

    /** Whether two counters agree on the drop, or it is a table sheet's one figure. */
    public boolean hasFinalDrop() {
        if (lastCounts.size() < 2) {
            return lastCounts.stream().anyMatch(count -> count.counter().equals(SHEET_COUNTER))
                    && isSheetStream(stream, sheetStream(table, day, shift));
        }
        DropCounted first = lastCounts.get(0);
        DropCounted second = lastCounts.get(1);
        return first.amountCents() == second.amountCents() && !first.counter().equals(second.counter());
    }

    /** Whether the last two counts differ. */
    public boolean countsDisagree() {
        return lastCounts.size() == 2
                && lastCounts.get(0).amountCents() != lastCounts.get(1).amountCents();
    }

    /** The same shift before anyone counted it. */
    public ShiftAccount uncounted() {
        return new ShiftAccount(
                stream,
                day,
                table,
                game,
                shift,
                allHands,
                openedAt,
                closedAt,
                openerCents,
                closerCents,
                fillsCents,
                creditsCents,
                buyInsCents,
                List.of(),
                lastIndex);
    }

    /** Closer + credits + drop − opener − fills; null until the shift is closed and its drop counted. */
    public @Nullable BigInteger countedWinCents() {
        Long drop = dropCents();
        return drop == null || closerCents == null
                ? null
                : BigInteger.valueOf(closerCents + drop - openerCents)
                        .add(creditsCents)
                        .subtract(fillsCents);
    }
}
