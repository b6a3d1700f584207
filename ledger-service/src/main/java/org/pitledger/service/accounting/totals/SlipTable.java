package org.pitledger.service.accounting.totals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.books.accounts.Slip;
import org.pitledger.schemas.events.Event;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Each use of a numbered fill or credit slip. */
@Repository
class SlipTable {

    private static final String INSERT = "INSERT INTO slip VALUES (?, ?, ?, ?, ?, ?)";
    private static final int ROWS_AT_ONCE = 5_000;

    private final JdbcTemplate database;

    SlipTable(JdbcTemplate database) {
        this.database = database;
    }

    void put(List<ShiftChange> shifts) {
        database.update("DELETE FROM slip WHERE stream = ANY (?)", (Object) shifts.stream()
                .filter(ShiftChange::restated)
                .map(shift -> shift.after().stream())
                .toArray(String[]::new));
        List<Object[]> rows = new ArrayList<>();
        for (ShiftChange shift : shifts) {
            for (Event event : shift.events()) {
                Slip.usedBy(event)
                        .ifPresent(slip -> rows.add(row(slip, shift.after().day())));
                if (rows.size() == ROWS_AT_ONCE) {
                    database.batchUpdate(INSERT, rows);
                    rows.clear();
                }
            }
        }
        database.batchUpdate(INSERT, rows);
    }

    private static Object[] row(Slip slip, LocalDate day) {
        return new Object[] {
            slip.stream(), slip.seq(), day, slip.kind().name(), slip.number(), ColumnValues.nanos(slip.at())
        };
    }

    void remove(String shift) {
        database.update("DELETE FROM slip WHERE stream = ?", shift);
    }

    /** For each kind, from the number before these days' lowest to their highest. */
    List<Slip> around(LocalDate from, LocalDate to) {
        return database.query(
                """
                WITH run AS (
                    SELECT kind, min(number) AS lowest, max(number) AS highest FROM slip WHERE day BETWEEN ? AND ? GROUP BY kind),
                span AS MATERIALIZED (
                    SELECT kind, highest, coalesce(
                        (SELECT max(number) FROM slip WHERE slip.kind = run.kind AND number < lowest), lowest) AS lowest
                    FROM run)
                SELECT slip.* FROM span JOIN slip ON slip.kind = span.kind AND number BETWEEN lowest AND highest""",
                (row, number) -> new Slip(
                        Slip.Kind.valueOf(row.getString("kind")),
                        row.getLong("number"),
                        ColumnValues.moment(row.getLong("issued_at")),
                        row.getString("stream"),
                        row.getInt("seq")),
                from,
                to);
    }
}
