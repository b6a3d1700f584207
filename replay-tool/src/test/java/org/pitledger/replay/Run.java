package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pitledger.schemas.json.Json;

/** One run of the tool, as its user sees it. */
public record Run(int status, String out, String err) {

    public static Run of(Object... args) {
        return fed(new byte[0], args);
    }

    public static Run fed(String in, Object... args) {
        return fed(in.getBytes(UTF_8), args);
    }

    public static Run fed(byte[] in, Object... args) {
        return with(Map.of("PITLEDGER_TOKEN", MockLedger.TOKEN + "\n"), in, args);
    }

    public static Run with(Map<String, String> env, byte[] in, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int status = ReplayTool.run(words, env, new ByteArrayInputStream(in), out, err);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Each line of JSON output as its round and verdict. */
    public List<String> verdicts() {
        return out.lines()
                .map(Json.MAPPER::readTree)
                .map(verdict -> verdict.path("round").asString() + " "
                        + verdict.path("verdict").asString())
                .toList();
    }

    public void assertRefused(String... words) {
        assertThat(err).contains(words).doesNotContain("Exception", "at fault");
        assertThat(status).isEqualTo(2);
    }
}
