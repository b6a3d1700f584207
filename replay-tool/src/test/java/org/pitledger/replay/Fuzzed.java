package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.ReplayCommand;
import org.pitledger.replay.terminal.Terminal;
import picocli.CommandLine;

/** A command whose arguments are parsed once, to be fed many inputs. Unlike the tool, it lets exceptions escape. */
record Fuzzed(ReplayCommand command) {
    static final Path SEEDS = Path.of(System.getProperty("pitledger.checkout", "."), "tools/fuzzing/seeds");

    static Fuzzed of(ReplayCommand command, String... args) {
        new CommandLine(command).parseArgs(args);
        return new Fuzzed(command);
    }

    /** What it printed; empty if it refused the input, which it must do by name. */
    Optional<String> fed(byte[] input) {
        var out = new ByteArrayOutputStream();
        try {
            command.run(new Terminal(
                    Map.of(), new ByteArrayInputStream(input), out, OutputStream.nullOutputStream(), false));
            return Optional.of(out.toString(UTF_8));
        } catch (Failure refused) {
            assertThat(refused.getMessage()).startsWith("standard input:").hasSizeLessThan(2_000);
            return Optional.empty();
        }
    }
}
