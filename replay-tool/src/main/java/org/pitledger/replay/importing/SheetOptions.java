package org.pitledger.replay.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.json.Wording;
import picocli.CommandLine.Option;

/** How table sheets spell dates and amounts, for where their own cells leave that open. */
final class SheetOptions {

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "For sheets: month-first or day-first, as 03/07/2026 could be either.")
    @Nullable
    String dates;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "For sheets: point or comma, as 1.250 could be either.")
    @Nullable
    String decimal;

    String query() {
        return parameter("dates", dates, List.of("month-first", "day-first"))
                + parameter("decimal", decimal, List.of("point", "comma"));
    }

    private static String parameter(String name, @Nullable String value, List<String> choices) {
        if (value != null && !choices.contains(value)) {
            throw Failure.of("--" + name + " takes " + String.join(" or ", choices) + ", not " + Wording.quote(value));
        }
        return value == null ? "" : "&" + name + "=" + value;
    }
}
