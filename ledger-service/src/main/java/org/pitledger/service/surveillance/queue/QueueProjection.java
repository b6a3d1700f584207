package org.pitledger.service.surveillance.queue;

import java.util.ArrayList;
import java.util.List;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ThresholdSchedule;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.log.Batch;
import org.pitledger.service.log.Histories.Change;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.projections.Projection;
import org.springframework.stereotype.Component;

/** Keeps what is wrong with each round, the work done on it, and where each dispute and correction stands. */
@Component
class QueueProjection implements Projection {
    static final String NAME = "queue";

    private final DetectionTable detections;
    private final PostingTables postings;
    private final WorkTable work;
    private final CaseTable caseTable;
    private final Log log;

    QueueProjection(DetectionTable detections, PostingTables postings, WorkTable work, CaseTable caseTable, Log log) {
        this.detections = detections;
        this.postings = postings;
        this.work = work;
        this.caseTable = caseTable;
        this.log = log;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void apply(Batch batch) {
        var thresholds = new ThresholdSchedule(log.stream(ThresholdsSet.STREAM), List.of());
        List<String> outdated = new ArrayList<>();
        List<Detection> current = new ArrayList<>();
        for (Change change : batch.changes()) {
            History history = change.after();
            if (history.isRound() || history.isShift()) {
                if (change.before() != null) {
                    outdated.add(history.stream());
                }
                PlaceAndTime about = PlaceAndTime.of(history, batch.calendar());
                if (history.isRound()) {
                    current.addAll(RoundDetections.of(history, about, thresholds));
                }
                RoundDetections.setAside(history, about).ifPresent(current::add);
                caseTable.putCorrections(history);
            }
        }
        detections.removeAllButOffPosting(outdated);
        detections.add(current);
        postings.apply(batch);
        work.add(batch.entries());
        caseTable.putDisputes(batch.entries());
    }
}
