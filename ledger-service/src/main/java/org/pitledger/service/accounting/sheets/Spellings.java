package org.pitledger.service.accounting.sheets;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.InputChecks;

/** How a sheet writes dates and decimals, for where its own cells leave that open. Null lets the cells decide. */
public record Spellings(
        @Nullable Boolean dayFirst, @Nullable Boolean decimalComma) {

    /** Reads the parameters {@code dates} and {@code decimal}. */
    public static Spellings of(@Nullable String dates, @Nullable String decimal) {
        String order = InputChecks.oneOf("dates", dates, List.of("month-first", "day-first"));
        String mark = InputChecks.oneOf("decimal", decimal, List.of("point", "comma"));
        return new Spellings(
                order == null ? null : order.equals("day-first"), mark == null ? null : mark.equals("comma"));
    }

    /** What was asked for; else what all the telling cells agree on; else, if none tells, the custom. */
    static @Nullable Boolean decide(@Nullable Boolean asked, Stream<Boolean> signs, @Nullable Boolean custom) {
        List<Boolean> seen = asked == null ? signs.distinct().toList() : List.of(asked);
        if (seen.isEmpty()) {
            return custom;
        }
        return seen.size() == 1 ? seen.get(0) : null;
    }
}
