package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DollarsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0                    | $0.00
            -7                   | -$0.07
            10                   | $0.10
            99999                | $999.99
            -500                 | -$5.00
            125000               | $1,250.00
            -9223372036854775808 | -$92,233,720,368,547,758.08
            """)
    void centsAreWrittenAsDollars(long cents, String text) {
        assertThat(Dollars.format(cents)).isEqualTo(text);
    }
}
