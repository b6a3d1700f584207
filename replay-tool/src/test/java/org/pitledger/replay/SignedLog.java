package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofPlan;
import org.pitledger.proofs.SigningKey;
import org.pitledger.proofs.Subtree;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Evidence;
import org.pitledger.schemas.events.Evidence.ProvenEntry;
import org.pitledger.schemas.events.WithheldEntry;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.schemas.json.EntryWriter;

/** A small log, signed as a ledger would sign it, whatever it holds. */
final class SignedLog {
    /** Its secret is all zeros, so that the fuzzers' seeds can be signed with it. */
    static final SigningKey KEY = SigningKey.generate("pitledger/test", new SecureRandom() {
        @Override
        public void nextBytes(byte[] secret) {
            Arrays.fill(secret, (byte) 0);
        }
    });

    private final List<String> entries;
    private final Map<Subtree, Hash> nodes = new HashMap<>();
    private final Checkpoint checkpoint;

    SignedLog(String events) {
        this(entriesOf(events));
    }

    SignedLog(List<String> entries) {
        this.entries = entries;
        var tree = Frontier.empty();
        entries.forEach(entry -> tree.append(Hash.leaf(entry.getBytes(UTF_8)), nodes::put));
        this.checkpoint = new Checkpoint(KEY.verifierKey().name(), tree.size(), tree.root());
    }

    static List<String> entriesOf(String events) {
        List<String> entries = new ArrayList<>();
        events.lines()
                .forEach(event -> entries.add("{\"index\":" + entries.size()
                        + ",\"recordedAt\":\"2026-03-08T05:14:06Z\",\"recordedBy\":\"owner\",\"event\":" + event
                        + "}"));
        return entries;
    }

    /** The Ante of the round is put right, at the word of one person and then another. */
    static String anteAmended(String round, String approver) {
        String settled = Hands.lines(Hands.pushed(round), 8, 9).strip();
        return Hands.stream(
                "_corrections." + round,
                "'type':'AmendmentProposed','number':1,'edits':[{'action':'replace','seq':8,'event':" + settled
                        + "}],'reason':'Keyed wrongly','person':'sim-1'",
                "'type':'CorrectionApproved','number':1,'person':'" + approver + "'");
    }

    String note() {
        return checkpoint.sign(KEY);
    }

    String openNote(String round, int events) {
        List<String> line = List.of(Evidence.openLine(round, events));
        return new Checkpoint(checkpoint.origin(), checkpoint.size(), checkpoint.root(), line).sign(KEY);
    }

    /** The served log's lines, with stand-ins for these entries. */
    List<String> withholding(int... indexes) {
        List<String> lines = new ArrayList<>(entries);
        for (int index : indexes) {
            Event event = EntryReader.read(entries.get(index).getBytes(UTF_8)).event();
            String hash = nodes.get(new Subtree(0, index)).base64();
            lines.set(
                    index,
                    new String(EntryWriter.write(new WithheldEntry(index, event.stream(), event.seq(), hash)), UTF_8));
        }
        return lines;
    }

    List<ProvenEntry> proven(String round, int... withheld) {
        List<String> lines = withholding(withheld);
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).contains(round + "\""))
                .mapToObj(index -> new ProvenEntry(
                        lines.get(index),
                        ProofPlan.inclusion(index, lines.size()).build(nodes::get).stream()
                                .map(Hash::base64)
                                .toList()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static Path keyFile() {
        return saved(KEY.verifierKey().text().getBytes(UTF_8));
    }

    static Path saved(byte[] bytes) {
        try {
            Path file = Files.write(Files.createTempFile("pit ledger ", ".txt"), bytes);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
