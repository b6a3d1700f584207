package org.pitledger.service.accounting.shifts;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.books.GamingDays;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ShiftTally;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.access.User;
import org.pitledger.service.access.Users;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.accounting.totals.Accounts.AsOf;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputType;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.springframework.stereotype.Component;

/** Opens, adds to, counts and reads shifts for a caller. A write returns once the reports show it. */
@Component
public class Shifts {

    private final ShiftEntries entries;
    private final Histories histories;
    private final Accounts accounts;
    private final Users users;
    private final Clock clock;

    Shifts(ShiftEntries entries, Histories histories, Accounts accounts, Users users, Clock clock) {
        this.entries = entries;
        this.histories = histories;
        this.accounts = accounts;
        this.users = users;
        this.clock = clock;
    }

    /** Returns its stream, which is the one that a table sheet would give it. */
    public String open(ShiftOpened opening, Instant at, String formId, Caller clerk) {
        LocalDate day = requireNonNull(opening.day());
        String stream = ShiftAccount.sheetStream(opening.table(), day, opening.shift());
        if (!InputType.ID.accepts(stream)) {
            throw RequestRefused.invalidField("shift", "Shorten the table's or the shift's name.");
        }
        add(stream, opening, at, formId, clerk, () -> {
            if (namesInUse(day, day).containsKey(stream)) {
                throw RequestRefused.invalidField(
                        "shift", opening.table() + " already has a shift of this name on that day.");
            }
        });
        return stream;
    }

    /** Records a fill, a credit or the closer. */
    public void record(String stream, ShiftFact fact, Instant at, String formId, Caller clerk) {
        add(stream, fact, at, formId, clerk, () -> {
            if (dropBox(stream).stage() != DropBox.Stage.AT_THE_TABLE) {
                throw RequestRefused.conflict(
                        "stream-ended",
                        "The shift has been closed, so this was not saved. Only an amendment can add to it now.");
            }
        });
    }

    /** Records the caller's own count. */
    public DropBox count(String stream, long cents, String formId, Caller counter) {
        add(stream, new DropCounted(counter.person(), cents), clock.instant(), formId, counter, () -> {
            DropBox box = dropBox(stream);
            if (!box.takesCounts()) {
                throw RequestRefused.conflict("conflict", "Your count was not saved. " + box.stage().explanation);
            }
        });
        return dropBox(stream);
    }

    /** Whether a person entered the event in a form. */
    public static boolean isFromForm(Event event) {
        return event.ext() != null && event.ext().startsWith(ShiftEntries.FORM_ID_PREFIX);
    }

    /** Holds every count, blind or not. */
    public History history(String stream) {
        return Optional.of(stream)
                .filter(InputType.ID::accepts)
                .flatMap(histories::of)
                .filter(History::isShift)
                .orElseThrow(() -> RequestRefused.notFound("The ledger holds no shift " + Wording.quote(stream) + "."));
    }

    /** Holds every count, blind or not. */
    public ShiftAccount account(String stream) {
        return new ShiftTally(history(stream), histories.calendar()).account();
    }

    public DropBox dropBox(String stream) {
        return DropBox.of(account(stream));
    }

    /** The shifts of these days whose drop is not final, by day and table. */
    public List<DropBox> awaitingCount(LocalDate from, LocalDate to) {
        return on(from, to).stream()
                .filter(shift -> !shift.hasFinalDrop())
                .sorted(Comparator.comparing(ShiftAccount::day)
                        .thenComparing(ShiftAccount::table)
                        .thenComparing(ShiftAccount.BY_OPENING))
                .map(DropBox::of)
                .toList();
    }

    /** Each shift's stream, by its {@linkplain ShiftAccount#sheetStream table, day and name} in any letter case. */
    public Map<String, String> namesInUse(LocalDate from, LocalDate to) {
        Map<String, String> streams = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        on(from, to)
                .forEach(shift -> streams.putIfAbsent(
                        ShiftAccount.sheetStream(shift.table(), shift.day(), shift.shift()), shift.stream()));
        return streams;
    }

    /** Answers from one snapshot of the totals, without the counts that are blind to the reader. */
    public <T> AsOf<T> read(Caller reader, Function<BlindTotals, T> questions) {
        Predicate<ShiftAccount> isBlind = blindTo(reader);
        return accounts.readTotals(totals -> questions.apply(new BlindTotals(totals, isBlind)));
    }

    /** The streams of the shifts on these days whose count is blind to the reader. */
    public Set<String> blindShifts(LocalDate from, LocalDate to, Caller reader) {
        return read(reader, totals -> totals.blindShifts(from, to)).value();
    }

    /** False for a round. */
    public boolean isBlind(History history, Caller reader) {
        return history.isShift() && blindTo(reader).test(new ShiftTally(history, histories.calendar()).account());
    }

    /** Another user has made the only count, and the reader could make the second. A table system may never send one. */
    private Predicate<ShiftAccount> blindTo(Caller reader) {
        if (!reader.has(Role.ACCOUNTING)) {
            return shift -> false;
        }
        Set<String> others = Stream.concat(users.all().stream().map(User::id), Stream.of(OwnerToken.OWNER.person()))
                .filter(person -> !person.equals(reader.person()))
                .collect(Collectors.toSet());
        return shift -> {
            List<String> counters = DropBox.of(shift).counters();
            return counters.size() == 1 && !shift.hasFinalDrop() && others.contains(counters.get(0));
        };
    }

    private List<ShiftAccount> on(LocalDate from, LocalDate to) {
        return accounts.readTotals(totals -> totals.shifts(from, to)).value();
    }

    private void add(String stream, ShiftFact fact, Instant at, String formId, Caller sender, Runnable check) {
        GamingDays days = histories.calendar().current();
        ZoneId zone = days.settingOn(days.dayOf(at)).zone();
        entries.add(
                stream,
                fact,
                OffsetDateTime.ofInstant(at.truncatedTo(ChronoUnit.SECONDS), zone),
                formId,
                sender,
                check);
        accounts.awaitCurrent();
    }
}
