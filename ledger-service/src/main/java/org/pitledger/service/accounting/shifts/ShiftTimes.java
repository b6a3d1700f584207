package org.pitledger.service.accounting.shifts;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.GamingDays;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.platform.requests.RequestRefused;

/** Questions a shift's times. Most odd times are typing mistakes, but each of these can be right, so none is refused. */
final class ShiftTimes {

    /** Allows for clock skew, and for a handover that takes a few minutes. */
    private static final Duration GRACE = Duration.ofMinutes(15);

    /** How long before its gaming day a shift may open. */
    private static final Duration EARLY = Duration.ofHours(1);

    /** Beyond this, a time in the next gaming day is questioned. */
    private static final Duration LONG = Duration.ofHours(12);

    /** Beyond this, any closer is questioned but one at the end of the gaming day. */
    private static final Duration VERY_LONG = Duration.ofHours(16);

    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("EEE, MMM d, HH:mm", Locale.US);

    private final GamingDays days;
    private final Instant now;
    private final Function<LocalDate, List<ShiftAccount>> shiftsAround;

    /** {@code shiftsAround} gives the shifts of a day and of the days beside it. */
    ShiftTimes(GamingDays days, Instant now, Function<LocalDate, List<ShiftAccount>> shiftsAround) {
        this.days = days;
        this.now = now;
        this.shiftsAround = shiftsAround;
    }

    static OffsetDateTime local(Instant moment, GamingDays days) {
        return OffsetDateTime.ofInstant(
                moment, days.settingOn(days.dayOf(moment)).zone());
    }

    /** Refuses a change that raises a new doubt, unless the person has accepted that very doubt. */
    void question(Stream<Event> before, Stream<Event> after, String acceptedDoubt) {
        List<Event> changed = timed(after);
        List<String> doubts = doubtsAbout(changed);
        doubts.removeAll(doubtsAbout(timed(before)));
        String doubt = String.join(" ", doubts);
        if (!doubt.isEmpty() && !doubt.equals(acceptedDoubt)) {
            throw RequestRefused.conflict("times-in-doubt", doubt).atField("doubt");
        }
    }

    /** The next day if this shift ends its gaming day, or if its name was the table's last on the day before. */
    LocalDate dayAfter(DropAndHold shift) {
        LocalDate byClock = days.dayOf(
                requireNonNullElse(shift.closedAt(), shift.openedAt()).plus(EARLY));
        boolean isUsuallyLast = shiftsAround.apply(shift.day()).stream()
                .filter(other ->
                        other.table().equals(shift.table()) && other.day().isBefore(shift.day()))
                .max(ShiftAccount.BY_OPENING)
                .filter(last -> last.shift().equalsIgnoreCase(shift.shift()))
                .isPresent();
        LocalDate next =
                isUsuallyLast || byClock.isAfter(shift.day()) ? shift.day().plusDays(1) : shift.day();
        return next.isAfter(days.dayOf(now)) ? days.dayOf(now) : next;
    }

    /** The opening, the closer, and the earliest and latest slip. */
    private static List<Event> timed(Stream<Event> events) {
        List<Event> timed = new ArrayList<>();
        NavigableMap<Instant, Event> slips = new TreeMap<>();
        events.forEachOrdered(event -> {
            if (ShiftDraft.isSlip(event.fact())) {
                slips.put(event.at().toInstant(), event);
                if (slips.size() > 2) {
                    slips.remove(slips.higherKey(slips.firstKey()));
                }
            } else if (event.fact() instanceof ShiftOpened || event.fact() instanceof ShiftClosed) {
                timed.add(event);
            }
        });
        timed.addAll(slips.values());
        return timed;
    }

    private List<String> doubtsAbout(List<Event> events) {
        List<String> doubts = new ArrayList<>();
        if (events.isEmpty()) {
            return doubts;
        }
        ShiftOpened opening = (ShiftOpened) events.get(0).fact();
        Instant opened = events.get(0).at().toInstant();
        LocalDate day = requireNonNullElse(opening.day(), days.dayOf(opened));
        Instant closed = events.stream()
                .filter(event -> event.fact() instanceof ShiftClosed)
                .map(event -> event.at().toInstant())
                .findFirst()
                .orElse(null);
        var hours = new Hours(opened, closed, days.startOf(day), days.startOf(day.plusDays(1)));
        for (Event event : events) {
            Instant at = event.at().toInstant();
            if (at.isAfter(now.plus(GRACE))) {
                doubts.add(show(at) + " is still to come.");
            }
            doubtAbout(event.fact(), at, hours).ifPresent(doubts::add);
        }
        shiftsAround.apply(day).stream()
                .filter(other -> other.table().equals(opening.table())
                        && !other.stream().equals(events.get(0).stream())
                        && hours.overlap(other))
                .sorted(ShiftAccount.BY_OPENING)
                .forEach(other -> doubts.add("The shift overlaps the %s shift of %s that opened on %s."
                        .formatted(other.shift(), other.table(), show(other.openedAt()))));
        return doubts;
    }

    private Optional<String> doubtAbout(Fact fact, Instant at, Hours hours) {
        if (fact instanceof ShiftOpened) {
            boolean outside = at.isBefore(hours.dayStart().minus(EARLY))
                    || at.isAfter(hours.dayEnd().minus(EARLY));
            return doubtIf(
                    outside,
                    "The shift opens on %s, but its gaming day runs from %s to %s.",
                    at,
                    hours.dayStart(),
                    hours.dayEnd());
        }
        if (fact instanceof ShiftClosed) {
            boolean atDayEnd = Duration.between(at, hours.dayEnd()).abs().compareTo(GRACE) <= 0;
            boolean tooLong =
                    hours.isLate(at) || (!atDayEnd && at.isAfter(hours.opened().plus(VERY_LONG)));
            return doubtIf(
                            at.isBefore(hours.opened()),
                            "The shift closes on %s, before it opens on %s.",
                            at,
                            hours.opened())
                    .or(() ->
                            doubtIf(tooLong, "The shift closes on %s, long after it opens on %s.", at, hours.opened()));
        }
        String slip = fact instanceof FillIssued ? "A fill" : "A credit";
        Instant closed = hours.closed();
        return doubtIf(at.isBefore(hours.opened()), slip + " on %s comes before the opening on %s.", at, hours.opened())
                .or(() -> closed == null
                        ? doubtIf(
                                hours.isLate(at),
                                slip + " on %s comes long after the opening on %s.",
                                at,
                                hours.opened())
                        : doubtIf(
                                at.isAfter(closed.plusSeconds(59)),
                                slip + " on %s comes after the close on %s.",
                                at,
                                closed));
    }

    private Optional<String> doubtIf(boolean doubtful, String format, Instant... moments) {
        return doubtful
                ? Optional.of(
                        format.formatted(Stream.of(moments).map(this::show).toArray()))
                : Optional.empty();
    }

    private String show(Instant moment) {
        return FORMAT.format(local(moment, days));
    }

    private record Hours(Instant opened, @Nullable Instant closed, Instant dayStart, Instant dayEnd) {

        boolean isLate(Instant moment) {
            return moment.isAfter(opened.plus(LONG)) && moment.isAfter(dayEnd.plus(GRACE));
        }

        /** A shift that is not closed is known to hold only its opening. */
        boolean overlap(ShiftAccount other) {
            return opened.isBefore(endOf(other.openedAt(), other.closedAt()))
                    && other.openedAt().isBefore(endOf(opened, closed));
        }

        private static Instant endOf(Instant opened, @Nullable Instant closed) {
            return closed == null ? opened.plusSeconds(1) : closed.minus(GRACE);
        }
    }
}
