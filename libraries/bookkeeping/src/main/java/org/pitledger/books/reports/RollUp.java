package org.pitledger.books.reports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Sums for one period that ends with a gaming day, beside the same dates a year before. Last year's figures are null
 * where it had no shift. The shifts behind a row are those of drop and hold with its days, shift, table and game.
 *
 * @param shift the name of the shifts summed, where the period is a shift
 * @param table null unless the row is for one table
 * @param game null unless the row is for one game; a row with neither table nor game is the total
 */
public record RollUp(
        Period period,
        LocalDate from,
        LocalDate to,
        @Nullable String shift,
        @Nullable String table,
        @Nullable String game,
        @JsonUnwrapped ShiftSums sums,
        @Nullable BigInteger lastYearDropCents,
        @Nullable BigInteger lastYearCountedWinCents,
        @Nullable BigDecimal lastYearHoldPercent) {

    /** How far back from the day a row reaches. */
    public enum Period {
        SHIFT,
        DAY,
        MONTH_TO_DATE,
        YEAR_TO_DATE;

        @JsonValue
        public String id() {
            return ReportFigures.id(this);
        }

        LocalDate start(LocalDate day) {
            return switch (this) {
                case SHIFT, DAY -> day;
                case MONTH_TO_DATE -> day.withDayOfMonth(1);
                case YEAR_TO_DATE -> day.withDayOfYear(1);
            };
        }
    }
}
