package org.pitledger.replay.prove;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.Proofs;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.schemas.events.Evidence;
import org.pitledger.schemas.events.Evidence.ProvenEntry;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.WithheldEntry;
import org.pitledger.schemas.json.EntryReader;

/**
 * A round that is shown to be in a signed log, with no event left out.
 *
 * @param withheld how many entries are there only as hashes, since their cards are still secret
 */
record ProvenRound(Checkpoint checkpoint, History history, int withheld) {
    /**
     * Checks the signature, each proof, and that the round is whole.
     *
     * @throws ProofException at the first that fails
     */
    static ProvenRound of(Evidence evidence, VerifierKey key) {
        Checkpoint checkpoint = Checkpoint.open(evidence.checkpoint(), key);
        List<LogLine> lines = new ArrayList<>();
        for (ProvenEntry entry : evidence.entries()) {
            lines.add(included(entry, lines.size() + 1, checkpoint));
        }
        var round = new WholeRound(lines);
        History history = round.history();
        if (!history.isEndedRound() || evidence.open() != null) {
            requireVouchedOpen(evidence.open(), Evidence.openLine(history.stream(), round.events()), checkpoint, key);
        }
        return new ProvenRound(checkpoint, history, round.withheld());
    }

    private static LogLine included(ProvenEntry proven, int number, Checkpoint checkpoint) {
        byte[] bytes = proven.entry().getBytes(UTF_8);
        try {
            // Half a character would be hashed as a question mark, and so could pass for one.
            if (!new String(bytes, UTF_8).equals(proven.entry())) {
                throw Refusal.invalid("it holds broken Unicode");
            }
            LogLine line = EntryReader.readLine(bytes);
            Hash leaf = line instanceof WithheldEntry standIn ? Hash.fromBase64(standIn.leafHash()) : Hash.leaf(bytes);
            List<Hash> proof = proven.proof().stream().map(Hash::fromBase64).toList();
            Proofs.verifyInclusion(leaf, line.index(), checkpoint.size(), checkpoint.root(), proof);
            return line;
        } catch (Refusal unreadable) {
            throw new ProofException("item " + number + " of the file's entries was changed, and is no entry: "
                    + unreadable.getMessage());
        }
    }

    private static void requireVouchedOpen(@Nullable String note, String line, Checkpoint checkpoint, VerifierKey key) {
        if (note == null) {
            throw new ProofException("the round is not whole: its end is missing from the file");
        }
        var vouched = new Checkpoint(checkpoint.origin(), checkpoint.size(), checkpoint.root(), List.of(line));
        if (!Checkpoint.open(note, key).equals(vouched)) {
            throw new ProofException("the round is not whole: the ledger did not vouch that it is open at this event");
        }
    }
}
