package org.pitledger.replay.prove;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitledger.books.History;
import org.pitledger.books.LiveCards;
import org.pitledger.proofs.ProofException;
import org.pitledger.replay.terminal.Counts;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.WithheldEntry;

/** Gathers proven entries into one round, and refuses a stray, a repeat, a gap, and a secret that is none. */
final class WholeRound {
    private final String round;
    private final List<Entry> entries = new ArrayList<>();
    private int events;
    private int corrections;
    private int withheld;

    WholeRound(List<LogLine> lines) {
        List<LogLine> inOrder =
                lines.stream().sorted(Comparator.comparingLong(LogLine::index)).toList();
        if (inOrder.isEmpty()
                || !(inOrder.get(0) instanceof Entry first && first.event().fact() instanceof RoundOpened)) {
            throw new ProofException("the round is not whole: its opening, at seq 0, is missing from the file");
        }
        this.round = first.event().stream();
        long last = -1;
        for (LogLine line : inOrder) {
            if (line.index() == last) {
                throw new ProofException("entry " + last + " is in the file twice");
            }
            last = line.index();
            take(line);
        }
    }

    /** How many events the round's own stream has, withheld or not. */
    int events() {
        return events;
    }

    int withheld() {
        return withheld;
    }

    History history() {
        var history = new History(entries);
        if (withheld > 0 && LiveCards.isPlayOver(history.originalEvents())) {
            throw new ProofException("the file withholds " + Counts.of(withheld, "event")
                    + ", though play is over and no card is secret any more");
        }
        if (withheld == 0 && !history.faults().isEmpty()) {
            throw new ProofException("the ledger recorded what it must refuse: "
                    + history.faults().get(0));
        }
        return history;
    }

    private void take(LogLine line) {
        if (line instanceof WithheldEntry standIn) {
            count(standIn.stream(), standIn.seq(), line.index());
            withheld++;
        } else if (line instanceof Entry entry) {
            count(entry.event().stream(), entry.event().seq(), line.index());
            entries.add(entry);
        }
    }

    private void count(String stream, int seq, long index) {
        if (!CorrectionFact.correctedBy(stream).equals(round)) {
            throw new ProofException("entry " + index + " belongs to " + stream + ", not to round " + round);
        }
        int expected = stream.equals(round) ? events++ : corrections++;
        if (seq != expected) {
            throw new ProofException(
                    "the round is not whole: seq " + expected + " of " + stream + " is missing from the file");
        }
    }
}
