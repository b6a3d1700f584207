package org.pitledger.replay.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.replay.ledger.Answer;
import org.pitledger.replay.ledger.LedgerClient;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.Terminal;
import org.pitledger.rules.Dollars;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.schemas.json.Json;
import org.pitledger.schemas.json.Wording;
import tools.jackson.databind.JsonNode;

/** Sends table sheets as they are. The ledger reads them, since their times depend on its gaming day. */
final class SheetDelivery {
    private static final String ROUTE = "/sheets";
    private static final Pattern NAMED_AS_ONE = Pattern.compile("(?i).*\\.(csv|tsv|xls[xmb]?|ods)");
    private static final Pattern STARTS_AS_EVENTS = Pattern.compile("[\\s\\x80-\\xff]*+[{\\[\\x1f]");
    private static final int HEAD_BYTES = 16 * 1024;
    private static final String ROW = "%-28s %-18s %12s %12s %12s %12s %12s %12s%s\n";

    private final LedgerClient ledger;
    private final String query;
    private final Terminal terminal;

    SheetDelivery(LedgerClient ledger, SheetOptions options, Terminal terminal) {
        this.ledger = ledger;
        this.query = options.query();
        this.terminal = terminal;
    }

    /** Unless it starts as events do: a workbook, a file named as a sheet, or text that speaks of a drop. */
    static boolean isSheet(EventFile file) {
        String head = new String(firstBytes(file, HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
        return !STARTS_AS_EVENTS.matcher(head).lookingAt()
                && (head.startsWith("PK\3\4")
                        || NAMED_AS_ONE.matcher(file.name()).matches()
                        || head.toLowerCase(Locale.ROOT).contains("drop"));
    }

    /** A dry run: has the ledger read the sheet, and gives each shift as it was read. */
    String rehearse(EventFile file) {
        JsonNode receipt = post(file, true);
        var text = new StringBuilder(
                ROW.formatted("Shift", "Game", "Opener", "Fills", "Credits", "Closer", "Drop", "Counted win", ""));
        for (JsonNode row : receipt.path("rows")) {
            Stream<String> names = Stream.of("stream", "game")
                    .map(name -> Wording.printable(row.path(name).asString()));
            Stream<String> amounts = Stream.of("opener", "fills", "credits", "closer", "drop", "countedWin")
                    .map(name -> dollars(row, name));
            Stream<String> known = Stream.of(Wording.printable(standing(row)));
            text.append(ROW.formatted(
                    Stream.of(names, amounts, known).flatMap(cells -> cells).toArray()));
        }
        return text + inWords(file, receipt);
    }

    String send(EventFile file) {
        return inWords(file, post(file, false));
    }

    private JsonNode post(EventFile file, boolean dryRun) {
        // One byte too many is enough for the ledger to refuse it.
        Answer answer =
                ledger.post(ROUTE + "?dryRun=" + dryRun + query, firstBytes(file, EventLimits.REQUEST_BYTES + 1));
        if (Set.of(400, 409, 413).contains(answer.status())
                && answer.text("code").isPresent()) {
            problems(Json.MAPPER.readTree(answer.body()))
                    .forEach(problem -> terminal.printMessage(Failure.of(file.name() + ": " + problem)));
            throw Failure.of(file.name() + ": the ledger refused this sheet ["
                    + answer.text("code").orElseThrow() + "]");
        }
        if (ledger.require(answer, ROUTE).number("shifts").isEmpty()) {
            throw ledger.notALedger(ROUTE, answer);
        }
        return Json.MAPPER.readTree(answer.body());
    }

    /** Each in the command line's terms, with the option that would settle it. */
    private static List<String> problems(JsonNode refusal) {
        Map<String, String> options = new HashMap<>();
        for (JsonNode question : refusal.path("questions")) {
            String values = texts(question.path("options")).collect(Collectors.joining("|"));
            options.put(
                    question.path("message").asString(),
                    " Use --choose \"%s=%s\"."
                            .formatted(question.path("choice").asString(), values.isEmpty() ? "..." : values));
        }
        return (refusal.has("problems")
                        ? texts(refusal.path("problems"))
                        : Stream.of(refusal.path("detail").asString()))
                .map(problem -> {
                    String withFlags = problem.replaceFirst("\\bset (dates|decimal) to", "set --$1 to")
                            .replace("give a reason", "give a --reason");
                    return withFlags.equals(problem) ? problem + options.getOrDefault(problem, "") : withFlags;
                })
                .toList();
    }

    /** A 1.0.0 ledger says only whether it knows the row. */
    private static String standing(JsonNode row) {
        String status = row.path("status").asString(row.path("known").asBoolean() ? "known" : "new");
        return switch (status) {
            case "new" -> "";
            case "known" -> "  already stored";
            case "changed", "waiting" -> "  " + status + ": " + changes(row);
            default -> "  " + status + " since it was stored";
        };
    }

    private static String changes(JsonNode row) {
        return row.path("changes")
                .valueStream()
                .map(change -> "%s from %s to %s"
                        .formatted(
                                change.path("figure").asString(),
                                change.path("was").asString(),
                                change.path("is").asString()))
                .collect(Collectors.joining(", "));
    }

    private static String inWords(EventFile file, JsonNode receipt) {
        List<String> lines = new ArrayList<>();
        lines.add("%s: %s, %s of them new, with a drop of %s and a counted win of %s."
                .formatted(
                        file.name(),
                        CountText.of(receipt.path("shifts").asLong(), "shift"),
                        CountText.of(receipt.path("newShifts").asLong()),
                        dollars(receipt, "drop"),
                        dollars(receipt, "countedWin")));
        if (receipt.hasNonNull("layout")) {
            lines.add("  Read with the layout " + receipt.path("layout").asString());
        }
        if (receipt.hasNonNull("correction")) {
            lines.add("  Sheet correction %s changes %s once a colleague approves it."
                    .formatted(
                            receipt.path("correction").asLong(),
                            CountText.of(receipt.path("changedShifts").asLong(), "shift")));
        }
        for (JsonNode missing : receipt.path("missing")) {
            lines.add("  No longer in the sheet: %s, with a drop of %s, which %s."
                    .formatted(
                            missing.path("stream").asString(),
                            dollars(missing, "drop"),
                            missing.path("voided").asBoolean() ? "is to be voided" : "still counts"));
        }
        texts(receipt.path("warnings")).forEach(warning -> lines.add("  Check: " + warning));
        texts(receipt.path("leftOut")).forEach(part -> lines.add("  Left out " + part));
        return lines.stream().map(line -> Wording.printable(line) + "\n").collect(Collectors.joining());
    }

    private static Stream<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asString);
    }

    private static String dollars(JsonNode figures, String name) {
        return Dollars.format(figures.path(name + "Cents").asLong());
    }

    private static byte[] firstBytes(EventFile file, int most) {
        try (InputStream in = file.open()) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw Failure.reading(file.name(), e);
        }
    }
}
