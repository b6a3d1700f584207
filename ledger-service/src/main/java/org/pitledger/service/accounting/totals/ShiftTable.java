package org.pitledger.service.accounting.totals;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ShiftTimeline;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.service.accounting.totals.ShiftTimelines.Window;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Each shift's chips and cash. */
@Repository
class ShiftTable {

    private final JdbcTemplate database;
    private final SlipTable slips;
    private final Clock clock;

    ShiftTable(JdbcTemplate database, SlipTable slips, Clock clock) {
        this.database = database;
        this.slips = slips;
        this.clock = clock;
    }

    void put(List<ShiftChange> changes) {
        List<ShiftAccount> shifts = changes.stream().map(ShiftChange::after).toList();
        if (!shifts.isEmpty()) {
            Object streams = shifts.stream().map(ShiftAccount::stream).toArray(String[]::new);
            database.update("DELETE FROM shift WHERE stream = ANY (?)", streams);
            database.batchUpdate(
                    "INSERT INTO shift VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    shifts.stream().map(ShiftTable::row).toList());
            slips.put(changes);
        }
    }

    /** Those of these shifts that are stored, by stream. */
    Map<String, ShiftAccount> find(List<String> streams) {
        Map<String, ShiftAccount> found = new HashMap<>();
        if (!streams.isEmpty()) {
            database.query("SELECT * FROM shift WHERE stream = ANY (?)", (row, number) -> account(row), (Object)
                            streams.toArray(String[]::new))
                    .forEach(shift -> found.put(shift.stream(), shift));
        }
        return found;
    }

    void remove(String stream) {
        database.update("DELETE FROM shift WHERE stream = ?", stream);
        slips.remove(stream);
    }

    /** Reads only the shifts that affect each table's window, so the cost does not grow with the ledger's age. */
    ShiftTimelines timelines(Map<String, Window> windows) {
        if (windows.isEmpty()) {
            return new ShiftTimelines(Map.of());
        }
        List<ShiftAccount> shifts = database.query(
                """
                SELECT found.* FROM unnest(?, ?, ?) AS wanted (at_table, since, until), LATERAL (
                    SELECT * FROM shift WHERE table_id = at_table AND closed_at > since AND opened_at + 0 <= since
                    UNION
                    SELECT * FROM shift WHERE table_id = at_table AND opened_at <= until AND opened_at >= (
                        SELECT coalesce(max(opened_at), 0) FROM shift WHERE table_id = at_table AND opened_at <= since)
                ) AS found""",
                (row, number) -> account(row),
                windows.keySet().toArray(String[]::new),
                windows.values().stream().mapToLong(Window::since).toArray(),
                windows.values().stream().mapToLong(Window::until).toArray());
        return new ShiftTimelines(ShiftTimeline.byTable(shifts));
    }

    List<ShiftAccount> on(LocalDate from, LocalDate to) {
        return database.query("SELECT * FROM shift WHERE day BETWEEN ? AND ?", (row, number) -> account(row), from, to);
    }

    List<String> changedSince(LocalDate day, long size) {
        return database.query(
                "SELECT stream FROM shift WHERE day = ? AND last_index >= ?",
                (row, number) -> row.getString(1),
                day,
                size);
    }

    Optional<LocalDate> dayOf(String stream) {
        return database
                .query("SELECT day FROM shift WHERE stream = ?", (row, number) -> ColumnValues.day(row), stream)
                .stream()
                .findFirst();
    }

    /** Whether one of these streams is a shift whose drop has been counted, or an ended round in such a shift. */
    boolean isAnyCounted(Set<String> streams) {
        return Boolean.TRUE.equals(
                database.queryForObject("""
                SELECT EXISTS (
                    SELECT FROM unnest(?) AS touched (id), LATERAL (
                        SELECT FROM shift WHERE last_count_cents IS NOT NULL
                        AND stream = coalesce((SELECT played.shift FROM round_account AS played WHERE round = id), id)
                        OFFSET 0) AS counted)""", Boolean.class, (Object) streams.toArray(String[]::new)));
    }

    /** With {@code to} left open, a shift dated more than a day ahead is passed over, unless {@code from} is that late. */
    Optional<LocalDate> lastDay(LocalDate from, LocalDate to) {
        LocalDate tomorrow =
                LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).plusDays(1);
        LocalDate last = to.equals(Scope.ALL.to()) && !from.isAfter(tomorrow) ? tomorrow : to;
        return Optional.ofNullable(database.queryForObject(
                "SELECT max(day) FROM shift WHERE day BETWEEN ? AND ?", LocalDate.class, from, last));
    }

    Map<String, Long> previousClosers(LocalDate from, LocalDate to) {
        Map<String, Long> closers = new HashMap<>();
        database.query(
                """
                SELECT shift.stream, previous.closer_cents FROM shift, LATERAL (
                    SELECT closer_cents FROM shift AS earlier
                    WHERE earlier.table_id = shift.table_id
                      AND (earlier.opened_at, earlier.stream) < (shift.opened_at, shift.stream)
                    ORDER BY earlier.opened_at DESC, earlier.stream DESC LIMIT 1) AS previous
                WHERE shift.day BETWEEN ? AND ? AND previous.closer_cents IS NOT NULL""",
                row -> {
                    closers.put(row.getString(1), row.getLong(2));
                },
                from,
                to);
        return closers;
    }

    private static @Nullable Object[] row(ShiftAccount shift) {
        List<DropCounted> counts = shift.lastCounts();
        DropCounted previous = counts.size() < 2 ? null : counts.get(0);
        return new @Nullable Object[] {
            shift.stream(),
            shift.day(),
            shift.table(),
            shift.game(),
            shift.shift(),
            shift.allHands(),
            ColumnValues.nanos(shift.openedAt()),
            shift.closedAt() == null ? null : ColumnValues.nanos(shift.closedAt()),
            shift.openerCents(),
            shift.closerCents(),
            new BigDecimal(shift.fillsCents()),
            new BigDecimal(shift.creditsCents()),
            shift.buyInsCents() == null ? null : new BigDecimal(shift.buyInsCents()),
            previous == null ? null : previous.counter(),
            previous == null ? null : previous.amountCents(),
            counts.isEmpty() ? null : counts.get(counts.size() - 1).counter(),
            shift.dropCents(),
            shift.lastIndex()
        };
    }

    private static ShiftAccount account(ResultSet row) throws SQLException {
        Long closedAt = row.getObject("closed_at", Long.class);
        BigDecimal buyIns = row.getBigDecimal("buy_ins_cents");
        return new ShiftAccount(
                row.getString("stream"),
                ColumnValues.day(row),
                row.getString("table_id"),
                row.getString("game"),
                row.getString("name"),
                row.getBoolean("all_hands"),
                ColumnValues.moment(row.getLong("opened_at")),
                closedAt == null ? null : ColumnValues.moment(closedAt),
                row.getLong("opener_cents"),
                row.getObject("closer_cents", Long.class),
                ColumnValues.sum(row, "fills_cents"),
                ColumnValues.sum(row, "credits_cents"),
                buyIns == null ? null : buyIns.toBigInteger(),
                Stream.concat(
                                count(row, "previous_counter", "previous_count_cents"),
                                count(row, "last_counter", "last_count_cents"))
                        .toList(),
                row.getLong("last_index"));
    }

    private static Stream<DropCounted> count(ResultSet row, String counter, String cents) throws SQLException {
        String by = row.getString(counter);
        return by == null ? Stream.empty() : Stream.of(new DropCounted(by, row.getLong(cents)));
    }
}
