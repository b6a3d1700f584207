package org.pitledger.books;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Replay;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.CorrectionFact.AdjustmentProposed;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundEnding;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.schemas.events.UnknownFact;
import org.pitledger.schemas.verdicts.RoundVerdict;
import org.pitledger.schemas.verdicts.Verdict;

/** What the log holds about one round or shift, and how it stands once its approved amendments are made. */
public final class History {

    private final List<Entry> entries;
    private final List<Event> events;
    private final List<Event> originalEvents;
    private final List<Event> setAside;
    private final List<Correction> corrections;
    private final List<String> faults;
    private final long lastAmendedIndex;
    private @Nullable Replay replay;

    /** Takes the stream's own entries, from its opening on, and those of its corrections, in any order. */
    public History(List<Entry> entries) {
        this.entries =
                entries.stream().sorted(Comparator.comparingLong(Entry::index)).toList();
        var stream = new Restatement();
        var trail = new CorrectionStream();
        for (Entry entry : this.entries) {
            if (entry.event().fact() instanceof CorrectionFact) {
                trail.read(entry, approved -> {
                    if (approved.proposal() instanceof AmendmentProposed amendment) {
                        stream.amend(amendment);
                    }
                });
            } else if (!(entry.event().fact() instanceof UnknownFact)) {
                stream.add(entry.event());
            }
        }
        this.corrections = trail.all();
        this.faults = trail.faults();
        this.lastAmendedIndex = trail.lastAmendedIndex();
        this.events = stream.events();
        this.originalEvents = corrections.isEmpty() ? events : stream.original();
        this.setAside = stream.setAside();
    }

    /** The stream's own entries and those of its corrections, in the log's order. */
    public List<Entry> entries() {
        return entries;
    }

    /** How it stood in the log's first {@code size} entries, which must hold its opening. */
    public History asOf(long size) {
        return new History(
                entries.stream().filter(entry -> entry.index() < size).toList());
    }

    /** The stream's events as they stand. Once amended, they are renumbered from seq 0. */
    public List<Event> events() {
        return events;
    }

    /** The stream's events as they were sent. */
    public List<Event> originalEvents() {
        return originalEvents;
    }

    /** Those of the original events that came after an amendment and no longer fit, and so count for nothing. */
    public List<Event> setAside() {
        return setAside;
    }

    /** Every correction that was proposed, by number. */
    public List<Correction> corrections() {
        return corrections;
    }

    /** The adjustments that were approved, by number. */
    public List<AdjustmentProposed> adjustments() {
        return corrections.stream()
                .filter(correction -> correction.status() == Correction.Status.APPROVED && !correction.isAmendment())
                .map(correction -> (AdjustmentProposed) correction.proposal())
                .toList();
    }

    /** In words, each entry among the corrections that the service would have refused. Those count for nothing. */
    public List<String> faults() {
        return faults;
    }

    public boolean isAmended() {
        return lastAmendedIndex() >= 0;
    }

    /** The entry that approved the latest amendment; -1 where there is none. */
    public long lastAmendedIndex() {
        return lastAmendedIndex;
    }

    /** A round's replay as it stands, computed once for all threads. */
    public synchronized Replay replay() {
        if (replay == null) {
            replay = Replay.of(events);
        }
        return replay;
    }

    /** A round's verdict as it stands, with the original one beside it if it was amended. */
    public RoundVerdict verdict() {
        RoundVerdict verdict = replay().explained();
        return isAmended() ? verdict.restating(originalVerdict()) : verdict;
    }

    /** That of a round's events as they were sent. */
    public Verdict originalVerdict() {
        return Replay.of(originalEvents).verdict();
    }

    public String stream() {
        return CorrectionFact.correctedBy(entries.get(0).event().stream());
    }

    public boolean isRound() {
        return !events.isEmpty() && events.get(0).fact() instanceof RoundOpened;
    }

    /** Whether it is a round that, as it stands, was closed or voided. */
    public boolean isEndedRound() {
        return isRound() && events.get(events.size() - 1).fact() instanceof RoundEnding;
    }

    public boolean isShift() {
        return !events.isEmpty() && events.get(0).fact() instanceof ShiftOpened;
    }

    public long firstIndex() {
        return entries.get(0).index();
    }

    /** The last of all its entries. */
    public long lastIndex() {
        return entries.get(entries.size() - 1).index();
    }

    /** The last entry that added to or amended its events. A proposal or an adjustment does neither. */
    public long lastEventIndex() {
        int last = entries.size() - 1;
        while (last > 0 && entries.get(last).event().fact() instanceof CorrectionFact) {
            last--;
        }
        return Math.max(entries.get(last).index(), lastAmendedIndex());
    }
}
