package org.pitledger.service.surveillance.queue;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.corrections.cases.CaseSubjects;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.stereotype.Component;

/** Lists exceptions. A caller sees only those of the rounds or shifts that their role reads. */
@Component
public class ExceptionQueue {
    private final QueueReader reader;
    private final DetectionTable detections;
    private final ShiftDetections shifts;
    private final WorkTable work;
    private final ClosedExceptions closed;
    private final CaseSubjects subjects;
    private final Clock clock;

    ExceptionQueue(
            QueueReader reader,
            DetectionTable detections,
            ShiftDetections shifts,
            WorkTable work,
            ClosedExceptions closed,
            CaseSubjects subjects,
            Clock clock) {
        this.reader = reader;
        this.detections = detections;
        this.shifts = shifts;
        this.work = work;
        this.closed = closed;
        this.subjects = subjects;
        this.clock = clock;
    }

    /** The page that follows the one whose {@code next} is the cursor; the first where that is empty. */
    public QueuePage<QueueItem> find(QueueFilter filter, String cursor, int limit, Caller caller) {
        InputChecks.checkLimit(limit);
        QueueCursor after = QueueCursor.parse(cursor);
        List<CaseSubject> readable = filter.subjectsReadBy(caller);
        Findings findings = findings(filter, readable, caller);
        return reader.current(asOf -> {
            List<QueueItem> found = Stream.concat(
                            detections.find(filter, readable, after, limit + 1, clock.instant()).stream(),
                            wanted(findings, filter)
                                    .filter(item -> QueueCursor.NEWEST_FIRST.compare(QueueCursor.at(item), after) > 0))
                    .sorted(Comparator.comparing(QueueCursor::at, QueueCursor.NEWEST_FIRST))
                    .toList();
            return QueuePage.of(
                    Math.min(asOf, findings.asOf()),
                    found,
                    limit,
                    item -> QueueCursor.at(item).text());
        });
    }

    public Counts counts(QueueFilter filter, Caller caller) {
        List<CaseSubject> readable = filter.subjectsReadBy(caller);
        Findings findings = findings(filter, readable, caller);
        return reader.current(asOf -> {
            Map<String, Long> byTable = detections.countByTable(filter, readable, clock.instant());
            wanted(findings, filter).forEach(item -> byTable.merge(item.about().table(), 1L, Long::sum));
            return new Counts(
                    Math.min(asOf, findings.asOf()), byTable.values().stream().reduce(0L, Long::sum), byTable);
        });
    }

    /** Every exception of one round or shift that still applies, by id. */
    public List<QueueItem> of(String stream, Caller caller) {
        CaseSubject subject = CaseSubject.of(subjects.get(stream));
        subject.requireReader(caller);
        List<Detection> findings = subject == CaseSubject.SHIFT ? findingsOf(stream, caller) : List.of();
        return reader.current(asOf -> Stream.concat(
                        detections.of(stream, clock.instant()).stream(), work.on(findings).stream())
                .sorted(Comparator.comparing(QueueItem::id))
                .toList());
    }

    /** Takes any text, and gives the exception or a {@code not-found} refusal. */
    public QueueItem get(String id, Caller caller) {
        int dot = id.lastIndexOf('.');
        List<QueueItem> candidates = dot < 0 ? List.of() : of(id.substring(0, dot), caller);
        return candidates.stream()
                .filter(item -> item.id().equals(id))
                .findFirst()
                .or(() -> dot < 0
                        ? Optional.empty()
                        : closedOf(id.substring(0, dot), caller)
                                .filter(item -> item.id().equals(id))
                                .findFirst())
                .orElseThrow(() -> RequestRefused.notFound("There is no exception " + Wording.quote(id)
                        + "; a later event or an amendment may have ended it."));
    }

    private Stream<QueueItem> closedOf(String stream, Caller caller) {
        PlaceAndTime about = subjects.placeAndTime(subjects.get(stream));
        var filter = new QueueFilter(null, about.subject(), null, null, DayRange.of(about.day(), about.day()));
        return closed.in(filter, stream, caller).stream();
    }

    private List<Detection> findingsOf(String shift, Caller caller) {
        reader.await(shifts::asOf);
        return shifts.of(shift, caller);
    }

    private Findings findings(QueueFilter filter, List<CaseSubject> readable, Caller caller) {
        boolean withShifts = readable.contains(CaseSubject.SHIFT);
        long asOf = withShifts ? reader.await(shifts::asOf) : Long.MAX_VALUE;
        if (filter.status() == QueueItem.Status.CLOSED) {
            return new Findings(asOf, List.of(), closed.in(filter, null, caller));
        }
        return new Findings(asOf, withShifts ? shifts.in(filter, caller) : List.of(), List.of());
    }

    private Stream<QueueItem> wanted(Findings findings, QueueFilter filter) {
        return Stream.concat(work.on(findings.detections()).stream(), findings.closed().stream())
                .filter(item -> filter.statuses().contains(item.status()))
                .filter(item -> filter.kind() == null || item.kind().equals(filter.kind()));
    }

    private record Findings(long asOf, List<Detection> detections, List<QueueItem> closed) {}

    /** How many exceptions there are, in all and at each table that has any. */
    public record Counts(long asOf, long total, Map<String, Long> byTable) {}
}
