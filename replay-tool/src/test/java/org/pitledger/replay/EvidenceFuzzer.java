package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitledger.replay.keys.SmallFile;
import org.pitledger.replay.prove.ProveCommand;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.schemas.events.Evidence;
import org.pitledger.schemas.json.Json;

/**
 * Any bytes, as an evidence file. Nothing is proven that is not in the seeds' log. An input that starts with {@code
 * sign:} is a dishonest ledger's events instead, which are signed and proven for it, to reach the replay.
 */
public final class EvidenceFuzzer {
    private static final String TO_SIGN = "sign:";
    private static final Fuzzed PROVE =
            Fuzzed.of(new ProveCommand(), "-", "--key", SignedLog.keyFile().toString());

    static final List<Path> GENUINE = Stream.of("amended.json", "open.json")
            .map(Fuzzed.SEEDS.resolve("evidence")::resolve)
            .toList();

    private static final List<String> LOG = GENUINE.stream()
            .flatMap(seed -> entriesShownIn(() -> Files.newInputStream(seed)).stream())
            .toList();

    private EvidenceFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        if (text.startsWith(TO_SIGN)) {
            var log = new SignedLog(text.substring(TO_SIGN.length()));
            PROVE.fed(Json.MAPPER.writeValueAsBytes(new Evidence(log.note(), log.proven("R1"), null)));
        } else if (PROVE.fed(input).isPresent()) {
            assertThat(entriesShownIn(() -> new ByteArrayInputStream(input)))
                    .isNotEmpty()
                    .isSubsetOf(LOG);
        }
    }

    private static List<String> entriesShownIn(EventFile.Opener opener) {
        var file = new EventFile("input", 0, opener);
        List<String> shown = new ArrayList<>();
        Json.MAPPER
                .readTree(SmallFile.read(file, "evidence", Integer.MAX_VALUE - 1))
                .get("entries")
                .forEach(proven -> shown.add(proven.get("entry").asString()));
        shown.removeIf(entry -> !Json.MAPPER.readTree(entry).has("event"));
        return shown;
    }
}
