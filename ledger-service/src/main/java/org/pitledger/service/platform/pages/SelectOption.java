package org.pitledger.service.platform.pages;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** One option of a drop-down list. */
public record SelectOption(String value, String label) {

    public static <T> List<SelectOption> among(
            Collection<T> things, Function<T, String> value, Function<T, String> label) {
        return things.stream()
                .map(thing -> new SelectOption(value.apply(thing), label.apply(thing)))
                .toList();
    }
}
