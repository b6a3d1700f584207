package org.pitledger.service.accounting.totals;

import java.time.LocalDate;
import java.util.List;
import org.pitledger.books.accounts.CorrectionBooking;
import org.pitledger.books.accounts.CorrectionLine;
import org.pitledger.schemas.json.Json;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** What each approved correction did. A line never changes and is never summed, so it is kept whole. */
@Repository
class CorrectionTable {
    private final JdbcTemplate database;

    CorrectionTable(JdbcTemplate database) {
        this.database = database;
    }

    void add(List<CorrectionBooking> corrections) {
        database.batchUpdate(
                "INSERT INTO correction_line VALUES (?, ?)",
                corrections.stream()
                        .flatMap(correction -> correction.lines().stream())
                        .map(line -> new Object[] {line.day(), Json.MAPPER.writeValueAsString(line)})
                        .toList());
    }

    List<CorrectionLine> on(LocalDate from, LocalDate to) {
        return database.query(
                "SELECT line FROM correction_line WHERE day BETWEEN ? AND ?",
                (row, number) -> Json.MAPPER.readValue(row.getString(1), CorrectionLine.class),
                from,
                to);
    }
}
