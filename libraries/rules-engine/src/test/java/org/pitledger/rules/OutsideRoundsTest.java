package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EventReader;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Checks the engine against verdicts from a separate implementation of the rules. */
class OutsideRoundsTest {
    private static final Path DATA = Path.of(System.getProperty("pitledger.testData"));

    @Test
    void everyOutsideRoundGetsItsVerdict() throws IOException {
        assumeTrue(Files.exists(DATA.resolve("rounds.jsonl")), "the outside rounds are not at " + DATA);
        Map<String, List<Event>> rounds = Files.readAllLines(DATA.resolve("rounds.jsonl")).stream()
                .map(line -> EventReader.read(line.getBytes(StandardCharsets.UTF_8)))
                .collect(Collectors.groupingBy(Event::stream));
        List<String> verdicts = Files.readAllLines(DATA.resolve("verdicts.jsonl"));

        assertThat(verdicts).hasSameSizeAs(rounds.keySet()).isNotEmpty();
        for (String line : verdicts) {
            JsonNode expected = JsonMapper.shared().readTree(line);
            String round = expected.get("round").asString();
            JsonNode actual =
                    JsonMapper.shared().valueToTree(Replay.of(rounds.get(round)).explained());

            assertThat(facts(actual)).as(round).isEqualTo(facts(expected));
        }
    }

    private static Set<String> facts(JsonNode verdict) {
        Set<String> facts = new TreeSet<>(Set.of(verdict.get("verdict").asString()));
        verdict.get("findings").forEach(finding -> facts.add(finding.get("code").asString()));
        verdict.get("wagers")
                .forEach(wager -> facts.add(Stream.of("seat", "wager", "stakeCents", "recordedNetCents", "owedNetCents")
                        .map(field -> wager.get(field).toString())
                        .collect(Collectors.joining(" "))));
        return facts;
    }
}
