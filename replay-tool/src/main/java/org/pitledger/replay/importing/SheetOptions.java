package org.pitledger.replay.importing;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.json.Wording;
import picocli.CommandLine.Option;

/** How table sheets are read where their own cells leave that open, and why they change stored shifts. */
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

    @Option(
            names = "--choose",
            paramLabel = "KEY=VALUE",
            description = "For sheets: settles a doubt, as in column:rake=left-out. May be repeated.")
    List<String> choices = new ArrayList<>();

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "For sheets: a saved layout, or none. By default, the one for the sheet's headings.")
    @Nullable
    String layout;

    @Option(
            names = "--save-layout",
            paramLabel = "NAME",
            description = "For sheets: remember the choices under this name.")
    @Nullable
    String saveLayout;

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "For sheets: propose changed rows as amendments, for a colleague to approve.")
    @Nullable
    String reason;

    String query() {
        return parameter("dates", dates, List.of("month-first", "day-first"))
                + parameter("decimal", decimal, List.of("point", "comma"))
                + choices.stream().map(choice -> parameter("choose", choice)).collect(Collectors.joining())
                + parameter("layout", layout)
                + parameter("saveLayout", saveLayout)
                + parameter("reason", reason);
    }

    private static String parameter(String name, @Nullable String value) {
        return value == null ? "" : "&" + name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }

    private static String parameter(String name, @Nullable String value, List<String> choices) {
        if (value != null && !choices.contains(value)) {
            throw Failure.of("--" + name + " takes " + String.join(" or ", choices) + ", not " + Wording.quote(value));
        }
        return parameter(name, value);
    }
}
