package org.pitledger.service.accounting.totals;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** How the projection's tables hold moments, large sums and absent ids. */
final class ColumnValues {

    private ColumnValues() {}

    static long nanos(Instant moment) {
        return ChronoUnit.NANOS.between(Instant.EPOCH, moment);
    }

    static Instant moment(long nanos) {
        return Instant.EPOCH.plusNanos(nanos);
    }

    static BigInteger sum(ResultSet row, String column) throws SQLException {
        return row.getBigDecimal(column).toBigInteger();
    }

    static LocalDate day(ResultSet row) throws SQLException {
        return row.getObject("day", LocalDate.class);
    }

    static String orEmpty(@Nullable String id) {
        return requireNonNullElse(id, "");
    }

    static @Nullable String orNull(String id) {
        return id.isEmpty() ? null : id;
    }
}
