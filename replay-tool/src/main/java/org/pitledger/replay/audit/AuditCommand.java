package org.pitledger.replay.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.replay.keys.CheckpointFile;
import org.pitledger.replay.keys.KeyFile;
import org.pitledger.replay.keys.SmallFile;
import org.pitledger.replay.ledger.LedgerClient;
import org.pitledger.replay.ledger.LogFeed;
import org.pitledger.replay.ledger.ServerOptions;
import org.pitledger.replay.terminal.ExitStatus;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.ReplayCommand;
import org.pitledger.replay.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a whole log, and all that the service made of it. */
@Command(
        name = "audit",
        header = "Check that nobody touched the log, and that every verdict and report follows from it.",
        customSynopsis = {
            "replay audit --server URL --key VKEY_FILE [OPTIONS]",
            "   or: replay audit --file EXPORT --checkpoint FILE --key VKEY_FILE [OPTIONS]"
        },
        description = {
            "",
            "Rebuilds the whole tree, checks that history only grew, replays every round, and compares its own verdicts and sums with the service's. The ledger may be busy meanwhile.",
            ""
        },
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  replay audit --server http://127.0.0.1:8080 --key log.vkey --save march.checkpoint",
            "  replay audit --server http://127.0.0.1:8080 --key log.vkey --since march.checkpoint",
            "  replay audit --file log.jsonl --checkpoint april.checkpoint --key log.vkey",
            "",
            "Exit status: 0 if the record is intact and every round is correct or void, 1 if it is intact and some round has another verdict, 2 on bad input or if something could not be checked, 3 if a proof fails."
        })
public final class AuditCommand implements ReplayCommand {
    @Mixin
    ServerOptions server = new ServerOptions();

    @Option(
            names = "--key",
            paramLabel = "VKEY_FILE",
            required = true,
            description = "Your own copy of the ledger's log.vkey.")
    String keyFile = "";

    @Option(names = "--since", paramLabel = "FILE", description = "A checkpoint that you kept. Repeat it for several.")
    List<String> since = new ArrayList<>();

    @Option(names = "--old-key", paramLabel = "VKEY_FILE", description = "A former key, trusted only for --since.")
    List<String> oldKeyFiles = new ArrayList<>();

    @Option(names = "--save", paramLabel = "FILE", description = "Keep the newest checkpoint there, if the log holds.")
    @Nullable
    String save;

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Keep that checkpoint's entries there, if the log holds.")
    @Nullable
    String export;

    @Option(names = "--file", paramLabel = "EXPORT", description = "Audit this export, with no server.")
    @Nullable
    String file;

    @Option(names = "--checkpoint", paramLabel = "FILE", description = "The checkpoint that was saved with the export.")
    @Nullable
    String checkpoint;

    @Override
    public ExitStatus run(Terminal terminal) {
        if (server.isGiven() ? file != null || checkpoint != null : file == null || checkpoint == null) {
            throw Failure.of("Give either --server URL, or both --file EXPORT and --checkpoint FILE.");
        }
        VerifierKey key = KeyFile.read(keyFile, terminal);
        List<VerifierKey> keys = new ArrayList<>(List.of(key));
        oldKeyFiles.forEach(name -> keys.add(KeyFile.read(name, terminal)));
        List<CheckpointFile> kept = since.stream()
                .map(name -> CheckpointFile.read(name, keys, terminal))
                .toList();
        try (PendingFile saved = save == null ? null : new PendingFile(save);
                PendingFile exported = export == null ? null : new PendingFile(export)) {
            if (saved != null) {
                saved.refuseToOverwrite(
                        Stream.concat(keyFiles(), Stream.of(file, export).filter(Objects::nonNull)));
            }
            if (exported != null) {
                exported.refuseToOverwrite(Stream.of(keyFiles(), since.stream(), Stream.ofNullable(checkpoint))
                        .flatMap(names -> names));
            }
            var findings = new AuditFindings();
            ServiceAnswers answers = server.isGiven() ? claimsOf(server.ledger(terminal), findings) : null;
            LogSource source = source(key, findings, terminal);
            ExitStatus status = new Audit(
                            source, new TreeCheck(source, kept, key), new ContentCheck(source, answers), findings)
                    .run(terminal, exported == null ? entry -> {} : exported::writeLine);
            if (saved != null) {
                saved.writeLine(source.note().stripTrailing().getBytes(UTF_8));
            }
            Stream.of(exported, saved).filter(Objects::nonNull).forEach(pending -> pending.settle(findings));
            terminal.print(findings.inWords());
            return status;
        }
    }

    private Stream<String> keyFiles() {
        return Stream.concat(Stream.of(keyFile), oldKeyFiles.stream());
    }

    private LogSource source(VerifierKey key, AuditFindings findings, Terminal terminal) {
        if (file == null || checkpoint == null) {
            return new ServedLog(server.ledger(terminal), key, Clock.systemUTC().instant(), findings);
        }
        return new ExportedLog(
                SmallFile.named(file, terminal), CheckpointFile.read(checkpoint, List.of(key), terminal), findings);
    }

    /** A service whose reports are broken may have a broken log too, so the audit goes on without them. */
    private static @Nullable ServiceAnswers claimsOf(LedgerClient ledger, AuditFindings findings) {
        long size = new LogFeed(ledger).size();
        try {
            return ServiceAnswers.of(ledger, size);
        } catch (Failure failure) {
            findings.obstructed(failure);
            return null;
        }
    }
}
