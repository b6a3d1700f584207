package org.pitledger.service.console.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"25|2500", "$ 7.5|750", ".50|50", "1,250.05|125005", "12.|1200", "+5|500"})
    void dollarsAreReadAsPeopleTypeThem(String typed, long cents) {
        assertThat(Form.of(Map.of("amount", typed)).cents("amount")).isEqualTo(cents);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.005", "12,50", "1e3", "-5", "ten", "$", "9999999999", "999,999,999,999"})
    void whatIsNoAmountIsMarkedOnItsFieldAndKept(String typed) {
        Form form = Form.of(Map.of("amount", typed));

        assertThat(form.cents("amount")).isNull();
        assertThat(form.error("amount")).contains(typed, "write dollars");
        assertThat(form.text("amount")).isEqualTo(typed);
    }

    @Property(seed = "7", tries = 200)
    void anAmountCopiedFromAPageReadsBackTheSame(
            @ForAll @LongRange(min = -100_000_000_000L, max = 100_000_000_000L) long cents) {
        assertThat(Form.of(Map.of("net", Figures.signed(cents))).signedCents("net"))
                .isEqualTo(cents);
    }

    @Test
    void typedTextStaysOneParameterOfALink() {
        assertThat(Link.to("/rounds").with("q", "a&b=c #1").with("seat", " ").href())
                .isEqualTo("/rounds?q=a%26b%3Dc+%231");
    }
}
