package org.pitledger.service.surveillance.queue;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.Correction;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ThresholdSchedule;
import org.pitledger.rules.Dollars;
import org.pitledger.schemas.events.Entry;
import org.pitledger.service.accounting.totals.Thresholds;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.stereotype.Component;

/**
 * Finds the exceptions that no longer apply, and says why: those that somebody worked on, those of a round that an
 * amendment ended, and unexplained wins that a higher tolerance ended. Like open ones, they follow from the log.
 */
@Component
class ClosedExceptions {

    private static final String AMENDED = "An amendment put it right.";

    private final QueueReader reader;
    private final DetectionTable detections;
    private final WorkTable work;
    private final CaseTable cases;
    private final ShiftDetections shifts;
    private final Thresholds thresholds;
    private final Histories histories;
    private final Clock clock;

    ClosedExceptions(
            QueueReader reader,
            DetectionTable detections,
            WorkTable work,
            CaseTable cases,
            ShiftDetections shifts,
            Thresholds thresholds,
            Histories histories,
            Clock clock) {
        this.reader = reader;
        this.detections = detections;
        this.work = work;
        this.cases = cases;
        this.shifts = shifts;
        this.thresholds = thresholds;
        this.histories = histories;
        this.clock = clock;
    }

    /** With a stream, only those of that round or shift. */
    List<QueueItem> in(QueueFilter filter, @Nullable String stream, Caller caller) {
        List<CaseSubject> readable = filter.subjectsReadBy(caller);
        boolean withShifts = readable.contains(CaseSubject.SHIFT);
        List<Detection> tolerated = withShifts ? shifts.tolerated(filter) : List.of();
        Set<String> current = withShifts
                ? shifts.in(filter, caller).stream().map(Detection::id).collect(Collectors.toSet())
                : Set.of();
        Predicate<PlaceAndTime> wanted = about ->
                readable.contains(about.subject()) && filter.scope().covers(about.day(), about.table(), about.game());
        List<QueueItem> closed = reader.current(asOf ->
                closedAmong(stream == null ? candidates(tolerated, current) : List.of(stream), wanted, tolerated));
        return shifts.withoutBlind(
                closed.stream()
                        .filter(item -> !current.contains(item.id())
                                && (filter.kind() == null || filter.kind().equals(item.kind())))
                        .toList(),
                caller);
    }

    private List<String> candidates(List<Detection> tolerated, Set<String> current) {
        Stream<String> ids = Stream.of(
                        tolerated.stream().map(Detection::id),
                        work.idsWithoutDetection(clock.instant()).stream().filter(id -> !current.contains(id)),
                        cases
                                .find(
                                        CaseTable.CORRECTION,
                                        Correction.Status.APPROVED,
                                        List.of(CaseSubject.ROUND),
                                        Long.MAX_VALUE,
                                        Integer.MAX_VALUE)
                                .stream()
                                .map(Map.Entry::getValue))
                .flatMap(some -> some);
        return ids.map(id -> id.substring(0, id.lastIndexOf('.'))).distinct().toList();
    }

    private List<QueueItem> closedAmong(
            List<String> streams, Predicate<PlaceAndTime> wanted, List<Detection> tolerated) {
        GamingCalendar calendar = histories.calendar();
        ThresholdSchedule schedule = thresholds.schedule();
        Map<String, Detection> toleratedById =
                tolerated.stream().collect(Collectors.toMap(Detection::id, found -> found));
        Map<String, List<QueueItem>> byStream = histories.map(streams, history -> {
            PlaceAndTime about = PlaceAndTime.of(history, calendar);
            return wanted.test(about) ? closedOf(history, about, schedule, toleratedById) : List.<QueueItem>of();
        });
        return byStream.values().stream().flatMap(List::stream).toList();
    }

    private List<QueueItem> closedOf(
            History history, PlaceAndTime about, ThresholdSchedule schedule, Map<String, Detection> toleratedById) {
        List<QueueItem> closed = new ArrayList<>();
        Map<String, Detection> earlier = beforeAmendments(history, about, schedule);
        Set<String> standing = detections.of(about.stream(), clock.instant()).stream()
                .map(QueueItem::id)
                .collect(Collectors.toSet());
        List<Detection> everyKind = Detection.KINDS.stream()
                .map(kind -> Detection.of(about, kind, null, "It no longer applies.", ""))
                .filter(blank -> !standing.contains(blank.id()))
                .map(blank -> earlier.getOrDefault(blank.id(), toleratedById.getOrDefault(blank.id(), blank)))
                .toList();
        for (QueueItem item : work.on(everyKind)) {
            if (toleratedById.containsKey(item.id())) {
                closed.add(item.closed("The tolerance was raised to "
                        + Dollars.format(thresholds.on(about.day()).toleranceCents()) + "."));
            } else if (earlier.containsKey(item.id())) {
                closed.add(item.closed(AMENDED));
            } else if (item.work() != null) {
                closed.add(item.closed(reason(item.kind(), item.work().at(), history)));
            }
        }
        return closed;
    }

    /** By id, what was wrong with a round just before any of its amendments was approved. */
    private static Map<String, Detection> beforeAmendments(
            History history, PlaceAndTime about, ThresholdSchedule schedule) {
        Map<String, Detection> found = new HashMap<>();
        if (history.isRound()) {
            approvals(history)
                    .flatMap(approval -> RoundDetections.of(history.asOf(approval.index()), about, schedule).stream())
                    .forEach(detection -> found.put(detection.id(), detection));
        }
        return found;
    }

    private static String reason(String kind, Instant workedAt, History history) {
        if (approvals(history).anyMatch(approval -> !approval.recordedAt().isBefore(workedAt))) {
            return AMENDED;
        }
        return switch (kind) {
            case Detection.OFF_POSTING -> "A later posting agrees with the round.";
            case Detection.LEFT_OPEN -> "The table went on with the round.";
            default -> kind.startsWith("count-") ? "The drop has been counted since." : "Later entries put it right.";
        };
    }

    private static Stream<Entry> approvals(History history) {
        return history.corrections().stream()
                .filter(correction -> correction.isAmendment() && correction.status() == Correction.Status.APPROVED)
                .flatMap(correction -> Stream.ofNullable(correction.decided()));
    }
}
