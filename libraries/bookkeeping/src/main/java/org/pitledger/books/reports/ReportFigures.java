package org.pitledger.books.reports;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Ratios and amounts as reports give them. */
final class ReportFigures {

    private static final int PLACES = 4;

    private ReportFigures() {}

    /** Null where either is unknown, or the whole is 0. */
    static @Nullable BigDecimal percent(@Nullable BigInteger part, @Nullable BigInteger whole) {
        return part == null || whole == null || whole.signum() == 0
                ? null
                : new BigDecimal(part, -2).divide(new BigDecimal(whole), PLACES, RoundingMode.HALF_UP);
    }

    static BigDecimal rounded(double statistic) {
        return BigDecimal.valueOf(statistic).setScale(PLACES, RoundingMode.HALF_UP);
    }

    /** For a sum that is 0 or more, and may be too large for a long. */
    static String dollars(BigInteger cents) {
        return String.format(Locale.US, "$%,.2f", new BigDecimal(cents, 2));
    }

    /** As in {@code $400.00 less} or {@code $12.50 more}. */
    static String moreOrLess(BigInteger cents) {
        return dollars(cents.abs()) + (cents.signum() < 0 ? " less" : " more");
    }

    static BigInteger orZero(@Nullable Long cents) {
        return BigInteger.valueOf(requireNonNullElse(cents, 0L));
    }

    /** The published spelling of a constant, as in {@code slip-gap}. */
    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
