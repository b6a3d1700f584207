package org.pitledger.service.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.service.platform.requests.RequestRefused;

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

    @Test
    void readsATimeOnEitherClock() {
        assertThat(Stream.of("18:00", "1800", "6pm", "6:00 PM")
                        .map(typed -> Form.of(Map.of("at", typed)).time("at")))
                .containsOnly(LocalTime.of(18, 0));
        assertThat(Stream.of("18", "25:00", "13 pm", "6:0")
                        .map(typed -> Form.of(Map.of("at", typed)).time("at")))
                .containsOnlyNulls();
    }

    @Test
    void aRefusalAboutAFieldThatTheFormLacksIsTheWholeFormsError() {
        Form form = Form.of(Map.of("name", "x"));

        assertThat(form.attempt(() -> {
                    throw RequestRefused.invalidField("other", "No.");
                }))
                .isFalse();
        assertThat(form.errors()).isEqualTo(Map.of("", "No."));
    }
}
