package org.pitledger.service.platform.pages;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** One option of a drop-down list. */
public record Choice(String value, String label) {

    public static <T> List<Choice> among(Collection<T> things, Function<T, String> value, Function<T, String> label) {
        return things.stream()
                .map(thing -> new Choice(value.apply(thing), label.apply(thing)))
                .toList();
    }
}
