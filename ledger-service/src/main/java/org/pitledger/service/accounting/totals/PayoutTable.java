package org.pitledger.service.accounting.totals;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.RoundBooking;
import org.pitledger.books.accounts.SeatPayout;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Every payout that some threshold could call large. */
@Repository
class PayoutTable {

    private final JdbcTemplate database;

    PayoutTable(JdbcTemplate database) {
        this.database = database;
    }

    void replace(List<RoundBooking> oldRounds, List<RoundBooking> newRounds) {
        database.batchUpdate(
                "DELETE FROM payout WHERE round = ?",
                oldRounds.stream()
                        .map(round -> new Object[] {round.account().round()})
                        .toList());
        database.batchUpdate(
                "INSERT INTO payout VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                newRounds.stream()
                        .flatMap(round -> round.payouts().stream())
                        .map(PayoutTable::row)
                        .toList());
    }

    List<SeatPayout> over(long cents, LocalDate from, LocalDate to) {
        return database.query(
                "SELECT * FROM payout WHERE day BETWEEN ? AND ? AND paid_cents > ?",
                (row, number) -> payout(row),
                from,
                to,
                cents);
    }

    private static @Nullable Object[] row(SeatPayout payout) {
        return new @Nullable Object[] {
            payout.round(),
            payout.seat(),
            payout.day(),
            payout.table(),
            payout.game(),
            ColumnValues.nanos(payout.openedAt()),
            payout.dealer(),
            payout.player(),
            payout.wagers().toArray(String[]::new),
            payout.paidCents(),
            payout.owedCents()
        };
    }

    private static SeatPayout payout(ResultSet row) throws SQLException {
        return new SeatPayout(
                ColumnValues.day(row),
                row.getString("table_id"),
                row.getString("game"),
                row.getString("round"),
                ColumnValues.moment(row.getLong("opened_at")),
                row.getString("dealer"),
                row.getInt("seat"),
                row.getString("player"),
                List.of((String[]) row.getArray("wagers").getArray()),
                row.getLong("paid_cents"),
                row.getObject("owed_cents", Long.class));
    }
}
