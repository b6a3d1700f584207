package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.schemas.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class VerifyFilesTest {
    private static final Run CLEAN = Run.fed(Hands.FLOOR, "verify", "-", "--format", "json");

    @TempDir
    Path folder;

    @Test
    void aPaidPushIsListedWithHowMuchAndWhyAndTheTotalsComeLast() {
        Run run = Run.fed(
                Hands.pushed("R1") + Hands.kingsAgainstTwos("R2", 1000) + Hands.kingsAgainstTwos("R3", -1000),
                "verify",
                "-");

        assertThat(run.out())
                .startsWith("R2  mispaid  ")
                .contains("table T07, dealer D1, 2026-03-07 21:14:05 -08:00")
                .contains("Seat 3, Ante: overpaid $10.00 (recorded +$10.00, owed $0.00)")
                .contains("Seat 3, Ante: underpaid $10.00 (recorded -$10.00, owed $0.00)")
                .contains("pair of threes")
                .doesNotContain("R1", "Play:")
                .endsWith("3 rounds: 1 correct, 2 mispaid.\nPlayers were overpaid $10.00 and underpaid $10.00.\n");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void correctRoundsAndShiftsNeedNoAttention() {
        assertThat(Run.fed(Hands.shift("S1") + Hands.pushed("R1"), "verify", "-"))
                .isEqualTo(new Run(0, "1 round: 1 correct.\n", ""));
    }

    @Test
    void wagersThatCannotBeKnownAreListedTogetherAboveTheirCause() {
        Run run = Run.fed(Hands.pushed("R1").replace("2h", "??"), "verify", "-");

        assertThat(run.out())
                .contains("  Owed unknown: seat 3's Ante, Play, X-tra Bonus\n  cards-missing: The record does not ")
                .endsWith("1 round: 1 unverifiable.\n");
    }

    @Test
    void anUnendedRoundComesLastAndMayEndInTheNextFile() throws IOException {
        Path first = Files.writeString(
                folder.resolve("mañana 1.jsonl".replace("ñ", accentIfNamesMayHaveOne())),
                Hands.lines(Hands.pushed("R1"), 0, 5) + Hands.pushed("R2"));
        Path second = Files.writeString(folder.resolve("@2"), Hands.lines(Hands.pushed("R1"), 3, 12));

        assertThat(Run.of("verify", first, "--format", "json").verdicts())
                .containsExactly("R2 correct", "R1 incomplete");
        assertThat(Run.of("verify", first, second, "--format", "JSON").verdicts())
                .containsExactly("R2 correct", "R1 correct");
    }

    static Stream<Arguments> savedFiles() throws IOException {
        List<JsonNode> events = Hands.FLOOR.lines().map(Json.MAPPER::readTree).toList();
        var zipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(zipped)) {
            out.write(Hands.FLOOR.getBytes(UTF_8));
        }
        return Stream.of(
                Arguments.of("gzip", zipped.toByteArray()),
                Arguments.of("UTF-16 with CRLF", ("\uFEFF" + Hands.FLOOR.replace("\n", "\r\n")).getBytes(UTF_16LE)),
                saved(
                        "a mark, blank lines and no last newline",
                        "\uFEFF" + Hands.FLOOR.replace("\n", "\n\n").strip()),
                saved("a pretty array", Json.MAPPER.valueToTree(events).toPrettyString()),
                saved("twice over", Hands.FLOOR + "\uFEFF" + Hands.FLOOR),
                saved(
                        "cards spelled otherwise",
                        Hands.FLOOR
                                .replaceAll("\"T([cdhs])\"", "\"10$1\"")
                                .replaceAll("\"(\\w)s\"", "\"$1♠\"")
                                .replace("\"Ah\"", "\"aH\"")),
                saved(
                        "suits as a phone types them",
                        Hands.FLOOR.replaceAll("\"(\\w)h\"", "\"$1♥\uFE0F\"").replaceAll("\"(\\w)c\"", "\"$1♧\"")),
                saved("every line twice", Hands.FLOOR.replaceAll(".+\n", "$0$0")),
                saved("an export of a log", String.join("\n", Hands.entries(Hands.FLOOR))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedFiles")
    void aFileAsSavedGivesTheCleanFilesVerdicts(String way, byte[] file) {
        assertThat(CLEAN.verdicts()).hasSize(300);
        assertThat(Run.fed(file, "verify", "-", "--format", "json")).isEqualTo(CLEAN);
    }

    @Test
    void interleavedRoundsGetTheVerdictsThatTheyGetOneAfterAnother() {
        List<String> byStream = Hands.FLOOR
                .lines()
                .sorted(Comparator.comparing(
                        line -> Json.MAPPER.readTree(line).get("stream").asString()))
                .toList();

        assertThat(byStream).isNotEqualTo(Hands.FLOOR.lines().toList());
        assertThat(Run.fed(String.join("\n", byStream), "verify", "-", "--format", "json")
                        .out()
                        .lines())
                .containsExactlyInAnyOrderElementsOf(CLEAN.out().lines().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "csv"})
    void theOutputIsTheSameOnAnyNumberOfThreadsEvenUpToAFault(String format) {
        String damaged = Hands.FLOOR + "{\"type\":\n" + Hands.FLOOR;
        Run alone = Run.fed(damaged, "verify", "-", "--format", format, "--threads", 1);

        alone.assertRefused("standard input:" + (Hands.FLOOR.lines().count() + 1) + ": ");
        assertThat(Run.fed(Hands.FLOOR, "verify", "-", "--format", format).out())
                .startsWith(alone.out());
        assertThat(alone.out()).contains("mispaid");
        assertThat(Run.fed(damaged, "verify", "-", "--format", format, "--threads", 7))
                .isEqualTo(alone);
    }

    static Stream<Arguments> refusedFiles() {
        String round = Hands.pushed("R1");
        return Stream.of(
                Arguments.of(round.replace("Kd", "1O"), ":4: \"1O\" is not a card", "invalid-event"),
                Arguments.of(round.replace("xtra-bonus", "extra-bonus"), ":3: ", "did you mean \"xtra-bonus\""),
                Arguments.of(Hands.lines(round, 0, 2) + Hands.lines(round, 3, 12), ":3: ", "sequence-gap"),
                Arguments.of(round + Hands.kingsAgainstTwos("R1", 1000), ":21: ", "conflict"),
                Arguments.of(round + Hands.event("R1", 12, "'type':'RoundClosed'"), ":13: ", "stream-ended"),
                Arguments.of(Hands.shift("S1").replace("\"seq\":2", "\"seq\":3"), ":3: ", "sequence-gap"),
                Arguments.of(round.substring(0, round.length() - 9), ":12: ", "cut off"),
                Arguments.of("round,seat\nR1,3\n", ":1: ", "CSV"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("refusedFiles")
    void aFileIsRefusedAsTheServiceWouldRefuseItWithItsLine(String text, String place, String cause)
            throws IOException {
        Path file = Files.writeString(folder.resolve("hands.jsonl"), text);

        Run.of("verify", file).assertRefused(file + place, cause);
    }

    @Test
    void aMissingFileOrAFolderIsNamedBeforeAnyIsRead() {
        Run run = Run.fed(Hands.pushed("R1"), "verify", "-", folder.resolve("gone\u001b[2J"), "--format", "json");

        run.assertRefused("gone\\u001b[2J: there is no such file");
        assertThat(run.out()).isEmpty();
        Run.of("verify", folder).assertRefused("this is a folder");
    }

    @Test
    void noRoundsAtAllIsSaidAloud() {
        assertThat(Run.of("verify", "-")).isEqualTo(new Run(0, "0 rounds.\n", "There are no rounds to replay.\n"));
        assertThat(Run.fed(Hands.shift("S1"), "verify", "-").err()).contains("only 1 shift");
        Run.fed(Hands.pushed("R1"), "verify", "-", "--round", "r1").assertRefused("no round r1");
    }

    @Test
    void csvHasARowForEachWagerAndOneForARoundWithout() throws IOException {
        String empty = Hands.lines(Hands.pushed("R2"), 0, 1);
        Run run = Run.fed(Hands.kingsAgainstTwos("R1", -1000) + empty, "verify", "-", "--format", "csv");
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(run.out()))
                .getRecords();

        assertThat(rows).hasSize(4).allMatch(CSVRecord::isConsistent);
        assertThat(rows.get(0).toMap())
                .containsAllEntriesOf(Map.of(
                        "round",
                        "R1",
                        "verdict",
                        "mispaid",
                        "player",
                        "P-1",
                        "wager",
                        "ante",
                        "recordedNetCents",
                        "-1000",
                        "owedNetCents",
                        "0",
                        "overpaidCents",
                        "-1000"));
        assertThat(rows.get(3).toMap())
                .containsAllEntriesOf(Map.of("round", "R2", "verdict", "incomplete", "wager", ""));
    }

    @Test
    void everyOutsideRoundGetsItsVerdict() throws IOException {
        Path data = Path.of(System.getProperty("pitledger.testData"));
        assumeTrue(Files.exists(data.resolve("rounds.jsonl")), "the outside rounds are not at " + data);

        Run run = Run.of("verify", data.resolve("rounds.jsonl"), "--format", "json");

        assertThat(run.out().lines().map(VerifyFilesTest::facts).sorted().toList())
                .hasSize(1607)
                .isEqualTo(Files.readAllLines(data.resolve("verdicts.jsonl")).stream()
                        .map(VerifyFilesTest::facts)
                        .sorted()
                        .toList());
    }

    private static String facts(String line) {
        JsonNode verdict = Json.MAPPER.readTree(line);
        Set<String> facts = new TreeSet<>();
        verdict.get("findings")
                .forEach(finding -> facts.add((finding.isObject() ? finding.get("code") : finding).asString()));
        verdict.get("wagers")
                .forEach(wager -> facts.add(((ObjectNode) wager).without("why").toString()));
        return verdict.get("round") + " " + verdict.get("verdict") + " " + facts;
    }

    private static String accentIfNamesMayHaveOne() {
        return "UTF-8".equals(System.getProperty("sun.jnu.encoding")) ? "ñ" : "n";
    }

    private static Arguments saved(String way, String text) {
        return Arguments.of(way, text.getBytes(UTF_8));
    }
}
