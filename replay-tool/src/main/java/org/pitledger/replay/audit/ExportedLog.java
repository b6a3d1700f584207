package org.pitledger.replay.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.replay.keys.CheckpointFile;
import org.pitledger.replay.ledger.LogFeed;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.AccountingFact.DaySigned;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.LogOutline;
import org.pitledger.schemas.events.LogOutline.SignedDay;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.EntryReader;

/** A log in a file, one entry a line, as the ledger served it. It is read twice: first for its outline. */
final class ExportedLog implements LogSource {
    private static final int PAGE = 4_000;

    private final EventFile file;
    private final CheckpointFile signed;
    private final LogOutline outline;

    ExportedLog(EventFile file, CheckpointFile signed, AuditFindings findings) {
        if (!file.canBeReadTwice()) {
            throw Failure.of(file.name() + ": an export is read twice; save it as a file first");
        }
        this.file = file;
        this.signed = signed;
        List<String> corrected = new ArrayList<>();
        List<SignedDay> signedDays = new ArrayList<>();
        long entries = 0;
        try (var lines = new ExportLines(file)) {
            for (byte[] line = lines.next(); line != null; line = lines.next()) {
                if (entries++ == 0) {
                    requireEntry(line);
                }
                // Only the service's own streams start so, which spares reading all the others.
                if (new String(line, ISO_8859_1).contains("\"stream\":\"_")) {
                    outline(line, corrected, signedDays);
                }
            }
        }
        this.outline = new LogOutline(corrected, signedDays, null);
        if (entries > signed.checkpoint().size()) {
            findings.obstructed(Failure.of(
                    "%s goes on past the %s entries that %s signs, with %s more; give the checkpoint of its whole length"
                            .formatted(
                                    file.name(),
                                    CountText.of(signed.checkpoint().size()),
                                    signed.name(),
                                    CountText.of(entries - signed.checkpoint().size()))));
        }
        findings.note("An export has no reports or verdicts of the service's, so none were compared.");
    }

    @Override
    public String note() {
        return signed.note();
    }

    @Override
    public Checkpoint checkpoint() {
        return signed.checkpoint();
    }

    @Override
    public LogOutline outline() {
        return outline;
    }

    @Override
    public void read(Predicate<LogFeed.Page> reader) {
        long size = checkpoint().size();
        try (var lines = new ExportLines(file)) {
            for (long start = 0; start < size; ) {
                List<byte[]> leaves = lines.next((int) Math.min(PAGE, size - start));
                if (leaves.isEmpty() || !reader.test(new LogFeed.Page(start, leaves))) {
                    return;
                }
                start += leaves.size();
            }
        }
    }

    @Override
    public Optional<Instant> time() {
        return Optional.empty();
    }

    /** One root cannot tell which entry is wrong, and there is no ledger to ask for proofs. */
    @Override
    public Optional<String> firstChanged(List<Frontier> pageStarts) {
        return Optional.empty();
    }

    private void requireEntry(byte[] line) {
        try {
            EntryReader.readLine(line);
        } catch (Refusal refusal) {
            throw Failure.of(file.name() + ": this is not an export of a log, with one entry a line; make one with"
                    + " replay audit --server URL --export FILE");
        }
    }

    private static void outline(byte[] line, List<String> corrected, List<SignedDay> signedDays) {
        readable(line).ifPresent(entry -> {
            if (entry.event().fact() instanceof DaySigned day) {
                signedDays.add(new SignedDay(day.day(), day.logSize()));
            } else if (entry.event().stream().startsWith(CorrectionFact.STREAM_PREFIX)) {
                corrected.add(CorrectionFact.correctedBy(entry.event().stream()));
            }
        });
    }

    /** A damaged entry is left for the audit itself to name. */
    private static Optional<Entry> readable(byte[] line) {
        try {
            return Optional.of(EntryReader.read(line));
        } catch (Refusal damaged) {
            return Optional.empty();
        }
    }
}
