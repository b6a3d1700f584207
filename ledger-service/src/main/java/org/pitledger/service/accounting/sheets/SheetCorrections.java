package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.SheetFact;
import org.pitledger.schemas.events.SheetFact.SheetCorrectionProposed;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.json.EventWriter;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.corrections.Corrections;
import org.pitledger.service.corrections.RequestedEdit;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.log.Commands;
import org.pitledger.service.log.Histories;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.stereotype.Component;

/** Turns a corrected sheet's changes into amendments, which are proposed and decided all together or not at all. */
@Component
public class SheetCorrections {

    /** Nothing else can be recorded while they are proposed or decided. */
    static final int MAX_AMENDMENTS = 1_000;

    private final Commands commands;
    private final Corrections corrections;
    private final Shifts shifts;
    private final Histories histories;
    private final Accounts accounts;
    private final Log log;

    SheetCorrections(
            Commands commands,
            Corrections corrections,
            Shifts shifts,
            Histories histories,
            Accounts accounts,
            Log log) {
        this.commands = commands;
        this.corrections = corrections;
        this.shifts = shifts;
        this.histories = histories;
        this.accounts = accounts;
        this.log = log;
        commands.register(SheetCorrectionsAggregate.class);
    }

    /** Those with an amendment that still waits, oldest first. */
    public List<SheetCorrection> waiting() {
        return shown(log.stream(SheetFact.CORRECTIONS_STREAM)).stream()
                .filter(correction -> !correction.waiting().isEmpty())
                .toList();
    }

    public SheetCorrection get(int number) {
        List<Entry> numbered = log.stream(SheetFact.CORRECTIONS_STREAM).stream()
                .filter(entry ->
                        entry.event().fact() instanceof SheetCorrectionProposed proposed && proposed.number() == number)
                .toList();
        return shown(numbered).stream()
                .findFirst()
                .orElseThrow(() -> RequestRefused.notFound("The ledger holds no sheet correction " + number + "."));
    }

    public SheetCorrection approve(int number, Caller caller) {
        return decide(number, id -> corrections.approve(id, caller));
    }

    public SheetCorrection reject(int number, @Nullable String reason, Caller caller) {
        return decide(number, id -> corrections.reject(id, reason, caller));
    }

    public SheetCorrection withdraw(int number, Caller caller) {
        return decide(number, id -> corrections.withdraw(id, caller));
    }

    /** Gives the correction's number. */
    int propose(List<RowMatch> changed, List<StoredShift> toVoid, String reason, Caller caller) {
        List<StoredShift> compared = Stream.concat(
                        changed.stream().map(match -> requireNonNull(match.stored())), toVoid.stream())
                .toList();
        return commands.exclusively(() -> {
            requireUnchanged(compared);
            List<String> ids = new ArrayList<>();
            for (RowMatch match : changed) {
                List<Event> stored = requireNonNull(match.stored()).history().events();
                ids.add(corrections
                        .amend(match.shift().stream(), edits(stored, eventsOf(match.shift(), stored)), reason, caller)
                        .id());
            }
            toVoid.forEach(shift ->
                    ids.add(shifts.voidShift(shift.stream(), reason, caller).id()));
            return commands.<Integer>send(
                            new SheetCorrectionsAggregate.Group(ids, reason, caller.person()), caller.id())
                    .orElseThrow();
        });
    }

    private void requireUnchanged(List<StoredShift> compared) {
        Map<String, History> now =
                histories.map(compared.stream().map(StoredShift::stream).toList(), history -> history);
        for (StoredShift shift : compared) {
            if (requireNonNull(now.get(shift.stream())).lastIndex()
                    != shift.history().lastIndex()) {
                throw RequestRefused.conflict(
                        "conflict",
                        "Shift " + shift.figures().name()
                                + " has just changed, so nothing was stored; send the sheet again.");
            }
        }
    }

    /** A shift that has moved keeps the second count that makes its drop final, with the drop as the row now gives it. */
    private static List<Event> eventsOf(SheetShift shift, List<Event> stored) {
        List<Event> events = new ArrayList<>(shift.events());
        if (stored.stream()
                .anyMatch(event -> event.fact() instanceof DropCounted count
                        && count.counter().equals(Shifts.MOVED_ROW_COUNTER))) {
            events.add(new Event(
                    shift.stream(),
                    events.size(),
                    shift.closedAt(),
                    new DropCounted(Shifts.MOVED_ROW_COUNTER, shift.dropCents())));
        }
        return events;
    }

    /** An earlier amendment may have left the shift with other events than a sheet's five. */
    private static List<RequestedEdit> edits(List<Event> stored, List<Event> wanted) {
        List<RequestedEdit> edits = new ArrayList<>();
        for (int seq = 0; seq < Math.max(stored.size(), wanted.size()); seq++) {
            if (seq >= wanted.size()) {
                edits.add(new RequestedEdit(Edit.Action.STRIKE, seq, null));
            } else if (seq >= stored.size()) {
                edits.add(new RequestedEdit(Edit.Action.ADD, null, json(wanted.get(seq))));
            } else if (!wanted.get(seq).sameAs(stored.get(seq))) {
                edits.add(new RequestedEdit(Edit.Action.REPLACE, seq, json(wanted.get(seq))));
            }
        }
        return edits;
    }

    private static String json(Event event) {
        return new String(EventWriter.write(event), UTF_8);
    }

    private SheetCorrection decide(int number, Consumer<String> decision) {
        commands.exclusively(() -> {
            List<SheetCorrection.Amendment> waiting = get(number).waiting();
            if (waiting.isEmpty()) {
                throw RequestRefused.conflict(
                        "already-decided",
                        "Sheet correction " + number + " was already decided; nothing more was recorded.");
            }
            waiting.forEach(amendment -> decision.accept(amendment.id()));
            return waiting;
        });
        accounts.awaitCurrent();
        return get(number);
    }

    private List<SheetCorrection> shown(List<Entry> entries) {
        List<SheetCorrection> shown = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.event().fact() instanceof SheetCorrectionProposed proposed) {
                List<CaseId> ids = proposed.corrections().stream()
                        .map(id -> CaseId.parse(id, "correction"))
                        .toList();
                Map<String, History> amended =
                        histories.map(ids.stream().map(CaseId::stream).toList(), history -> history);
                List<SheetCorrection.Amendment> amendments = ids.stream()
                        .map(id -> {
                            History history = requireNonNull(amended.get(id.stream()));
                            return SheetCorrection.Amendment.of(
                                    id.findIn(history.corrections(), "correction"), history);
                        })
                        .toList();
                shown.add(new SheetCorrection(
                        proposed.number(), proposed.reason(), proposed.person(), entry.recordedAt(), amendments));
            }
        }
        return shown;
    }
}
