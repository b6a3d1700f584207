package org.pitledger.service.recording.kafka;

import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.pitledger.books.History;
import org.pitledger.books.LiveCards;
import org.pitledger.schemas.events.CorrectionFact.CorrectionApproved;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.RoundEnding;
import org.pitledger.schemas.verdicts.RoundVerdict;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.service.log.Histories;
import org.springframework.stereotype.Component;

/** Finds the verdicts to publish: one when a round ends, and one more whenever an amendment changes it. */
@Component
@ConditionalOnKafka
class VerdictChanges {
    private final Histories histories;

    VerdictChanges(Histories histories) {
        this.histories = histories;
    }

    /** The records are the same wherever the log is cut into pages. */
    List<ProducerRecord<byte[], byte[]>> causedBy(List<LogLeaf> page) {
        if (page.stream().noneMatch(leaf -> mayChangeVerdict(leaf.entry()))) {
            return List.of();
        }
        return histories.changedBy(page.stream().map(LogLeaf::entry).toList()).stream()
                .map(Histories.Change::after)
                .filter(History::isRound)
                .flatMap(round -> verdicts(round.entries(), page).stream())
                .toList();
    }

    private static List<ProducerRecord<byte[], byte[]>> verdicts(List<Entry> entries, List<LogLeaf> page) {
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        RoundVerdict published = null;
        for (int last = 0; last < entries.size(); last++) {
            Entry cause = entries.get(last);
            if (!mayChangeVerdict(cause)) {
                continue;
            }
            // An amendment can end a round at which the table is still dealing, and a verdict's text names the cards.
            List<Entry> shown = LiveCards.of(entries.subList(0, last + 1)).shownAt(cause.recordedAt());
            RoundVerdict verdict = new History(shown).verdict();
            if (published == null ? verdict.verdict() != Verdict.INCOMPLETE : !verdict.equals(published)) {
                published = verdict;
                long place = cause.index() - page.get(0).entry().index();
                if (place >= 0) {
                    records.add(CloudEvents.verdict(verdict, page.get(Math.toIntExact(place))));
                }
            }
        }
        return records;
    }

    private static boolean mayChangeVerdict(Entry entry) {
        Fact fact = entry.event().fact();
        return fact instanceof RoundEnding || fact instanceof CorrectionApproved;
    }
}
