package org.pitledger.service.surveillance.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.RoundSummary;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.Report;
import org.pitledger.books.reports.TablePnl;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.pitledger.service.rounds.verdicts.RoundFilter;
import org.pitledger.service.rounds.verdicts.RoundSearch;
import org.pitledger.service.surveillance.queue.ExceptionQueue;
import org.pitledger.service.surveillance.queue.QueueFilter;
import org.pitledger.service.surveillance.queue.QueueItem;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** Shows a gaming day's tables. */
@Controller
class FloorPage {

    private static final int MAX_LISTED = 7;

    private final Accounts accounts;
    private final Shifts ledgerShifts;
    private final RoundSearch search;
    private final ExceptionQueue queue;
    private final Frames frames;

    FloorPage(Accounts accounts, Shifts ledgerShifts, RoundSearch search, ExceptionQueue queue, Frames frames) {
        this.accounts = accounts;
        this.ledgerShifts = ledgerShifts;
        this.search = search;
        this.queue = queue;
        this.frames = frames;
    }

    @GetMapping("/floor")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView floor(Form form, Caller caller) {
        LocalDate asked = form.day("day");
        LocalDate day = asked == null ? lastDayOfPlay(frames.times().today()) : asked;
        Sheets sheets = ledgerShifts
                .report(
                        caller,
                        Scope.of(day),
                        reports -> new Sheets(
                                reports.rows(Report.TABLE_PNL, Scope.of(day)),
                                reports.rows(Report.DROP_AND_HOLD, Scope.of(day))))
                .value();
        ExceptionQueue.Counts open = queue.counts(waiting(null, DayRange.of(day, day)), caller);
        return Pages.show(
                "surveillance/floor/floor",
                Map.of(
                        "form", form,
                        "day", day,
                        "room", TableDay.of("", List.of(), sheets.play, sheets.shifts, open.total()),
                        "tables", tables(day, sheets, open.byTable()),
                        "waiting", mostPressing(caller),
                        "allWaiting", queue.counts(QueueFilter.WAITING, caller).total()));
    }

    /** An empty floor would be useless to a room that sends its hands each night, or has not opened yet. */
    private LocalDate lastDayOfPlay(LocalDate today) {
        Optional<LocalDate> lastHand = newest(null, DayRange.of(null, today)).map(RoundSummary::day);
        Scope since = Scope.of(lastHand.orElse(today.minusMonths(1)), today);
        return Stream.concat(
                        lastHand.stream(),
                        accounts.report(Report.DROP_AND_HOLD, since).rows().stream()
                                .map(DropAndHold::day))
                .max(Comparator.naturalOrder())
                .orElse(today);
    }

    private List<TableDay> tables(LocalDate day, Sheets sheets, Map<String, Long> exceptions) {
        Set<String> ids = new TreeSet<>(exceptions.keySet());
        sheets.play.forEach(row -> ids.add(row.table()));
        sheets.shifts.forEach(shift -> ids.add(shift.table()));
        List<TableDay> tables = new ArrayList<>();
        for (String id : ids) {
            List<DropAndHold> shifts = sheets.shifts.stream()
                    .filter(shift -> shift.table().equals(id))
                    .toList();
            List<String> games = shifts.isEmpty()
                    ? newest(id, DayRange.of(day, day)).map(RoundSummary::game).stream()
                            .toList()
                    : shifts.stream().map(DropAndHold::game).distinct().toList();
            List<TablePnl> play =
                    sheets.play.stream().filter(row -> row.table().equals(id)).toList();
            tables.add(TableDay.of(id, games, play, shifts, exceptions.getOrDefault(id, 0L)));
        }
        return tables;
    }

    /** Of any day: mispaid hands first, since a guest may be waiting on one. */
    private List<QueueItem> mostPressing(Caller caller) {
        return Stream.of(waiting(Verdict.MISPAID.id(), DayRange.of(null, null)), QueueFilter.WAITING)
                .flatMap(filter -> queue.find(filter, "", MAX_LISTED, caller).rows().stream())
                .distinct()
                .limit(MAX_LISTED)
                .toList();
    }

    private Optional<RoundSummary> newest(@Nullable String table, DayRange days) {
        return search.find(new RoundFilter(table, null, null, null, null, days), "", 1).rows().stream()
                .findFirst();
    }

    private static QueueFilter waiting(@Nullable String kind, DayRange days) {
        return new QueueFilter(null, null, kind, null, days);
    }

    private record Sheets(List<TablePnl> play, List<DropAndHold> shifts) {}
}
