package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.pitledger.rules.Dollars;
import org.pitledger.schemas.json.EventLimits;

/** Any lines, as a sheet's amounts. One that is read keeps its digits and its sign, and is read again as it is printed. */
public final class AmountsFuzzer {
    private static final Pattern NO_DIGIT = Pattern.compile("[eE].*|\\D");
    private static final Pattern MINUS = Pattern.compile("^[^eE]*[-(\u2212\u2013]");
    private static final Boolean[] DECIMAL_COMMA = {null, true, false};

    private AmountsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        List<Cell> cells =
                new String(input, UTF_8).lines().map(AmountsFuzzer::cell).toList();
        var amounts = new AmountReader(cells, DECIMAL_COMMA[input.length % 3], input.length % 2 == 0);
        for (Cell cell : cells) {
            try {
                check(cell, amounts.signedCents(cell), amounts);
            } catch (BadSheet refused) {
                assertThat(refused.getMessage()).startsWith("cell A1").contains("; ");
            }
        }
    }

    private static void check(Cell cell, long cents, AmountReader amounts) {
        assertThat(Math.abs(cents)).isLessThanOrEqualTo(EventLimits.AMOUNT_CENTS);
        if (cents != 0) {
            // Whatever the decimal mark, the first digits are those written, but for a spreadsheet's noise.
            double written = leading(NO_DIGIT.matcher(cell.text()).replaceAll(""));
            double read = leading(String.valueOf(Math.abs(cents)));
            assertThat(Math.abs(Math.IEEEremainder(Math.log10(written / read), 1)))
                    .isLessThan(0.001);
            assertThat(cents < 0).isEqualTo(MINUS.matcher(cell.text()).find());
        }
        try {
            assertThat(amounts.signedCents(cell(Dollars.format(cents)))).isEqualTo(cents);
        } catch (BadSheet refused) {
            throw new AssertionError(refused);
        }
    }

    private static double leading(String digits) {
        return new BigDecimal("0." + digits).doubleValue();
    }

    private static Cell cell(String text) {
        return new Cell(null, 1, 0, text, null);
    }
}
