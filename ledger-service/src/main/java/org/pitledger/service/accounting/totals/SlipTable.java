package org.pitledger.service.accounting.totals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ShiftTally;
import org.pitledger.books.accounts.Slip;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Each use of a numbered fill or credit slip. */
@Repository
class SlipTable {

    private final JdbcTemplate database;

    SlipTable(JdbcTemplate database) {
        this.database = database;
    }

    void put(List<ShiftTally> shifts) {
        List<Object[]> rows = new ArrayList<>();
        List<String> streams = new ArrayList<>();
        for (ShiftTally tally : shifts) {
            ShiftAccount shift = tally.account();
            streams.add(shift.stream());
            tally.slips()
                    .forEach(slip -> rows.add(new Object[] {
                        slip.stream(),
                        slip.seq(),
                        shift.day(),
                        slip.kind().name(),
                        slip.number(),
                        ColumnValues.nanos(slip.at())
                    }));
        }
        database.update("DELETE FROM slip WHERE stream = ANY (?)", (Object) streams.toArray(String[]::new));
        database.batchUpdate("INSERT INTO slip VALUES (?, ?, ?, ?, ?, ?)", rows);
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
