package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.pitledger.replay.ReplayTool;

/** Someone with the replay tool, and a copy of a ledger's key as it was when they first came. */
public final class Auditor {
    private final TestLedger ledger;
    private final Path laptop = TestPostgres.newFolder();

    public Auditor(TestLedger ledger) {
        this.ledger = ledger;
        save("log.vkey", ledger.folder().keep("log.vkey", String::new).getBytes(UTF_8));
    }

    public Path file(String name) {
        return laptop.resolve(name);
    }

    public Path keepCheckpoint(String name) {
        return save(name, ledger.owner().get("/log/checkpoint").body());
    }

    public Outcome audit(Object... options) {
        return replay(Stream.concat(Stream.of("audit", "--server", ledger.address()), Stream.of(options))
                .toArray());
    }

    public Outcome prove(String round) {
        Reply evidence = ledger.owner().get("/rounds/" + round + "/evidence");
        evidence.ok();
        return replay("prove", save("evidence.json", evidence.body()));
    }

    /** Runs the tool with the auditor's key. */
    public Outcome replay(Object... words) {
        var said = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(Stream.of(words), Stream.of("--key", file("log.vkey")))
                .map(String::valueOf)
                .toArray(String[]::new);
        int status = ReplayTool.run(
                arguments, Map.of("PITLEDGER_TOKEN", ledger.ownerToken()), InputStream.nullInputStream(), said, said);
        return new Outcome(status, said.toString(UTF_8));
    }

    private Path save(String name, byte[] bytes) {
        try {
            return Files.write(file(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The exit status, and all that the tool said. */
    public record Outcome(int status, String said) {
        /** The record is intact, whatever the verdicts are. */
        public void passes(String... words) {
            assertThat(status).as(said).isIn(0, 1);
            Stream.of(words).forEach(word -> assertThat(said).contains(word));
        }

        public void exposes(String... words) {
            assertThat(said).contains(words);
            assertThat(status).as(said).isEqualTo(3);
        }
    }
}
