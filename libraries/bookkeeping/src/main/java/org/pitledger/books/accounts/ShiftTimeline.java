package org.pitledger.books.accounts;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which shift covers each moment at one table: the latest to open of those that are open then. A shift that is never
 * closed runs until the next one opens.
 */
public final class ShiftTimeline {

    public static final ShiftTimeline EMPTY = new ShiftTimeline(List.of());

    /** Later than any event can be. */
    private static final Instant NEVER = Instant.parse("2200-01-01T00:00:00Z");

    /** From each of these moments until the next, this shift or none. */
    private final NavigableMap<Instant, Optional<String>> turns = new TreeMap<>();

    /** Takes one table's shifts, in any order. */
    public ShiftTimeline(Collection<ShiftAccount> shifts) {
        NavigableSet<Instant> openings =
                shifts.stream().map(ShiftAccount::openedAt).collect(Collectors.toCollection(TreeSet::new));
        shifts.stream().sorted(ShiftAccount.BY_OPENING).forEachOrdered(shift -> {
            Instant nextOpening = requireNonNullElse(openings.higher(shift.openedAt()), NEVER);
            give(shift.stream(), shift.openedAt(), requireNonNullElse(shift.closedAt(), nextOpening));
        });
    }

    /** A timeline for each table that has any of these shifts. */
    public static Map<String, ShiftTimeline> byTable(Collection<ShiftAccount> shifts) {
        return shifts.stream()
                .collect(Collectors.groupingBy(
                        ShiftAccount::table, Collectors.collectingAndThen(Collectors.toList(), ShiftTimeline::new)));
    }

    /** The stream of the shift to which a round opened at this moment belongs; null for none. */
    public @Nullable String shiftAt(Instant moment) {
        Map.Entry<Instant, Optional<String>> turn = turns.floorEntry(moment);
        return turn == null ? null : turn.getValue().orElse(null);
    }

    /** The time ranges, from this moment on, that the other timeline assigns to a different shift. */
    public List<Handover> handoversTo(ShiftTimeline other, Instant since) {
        NavigableSet<Instant> edges = new TreeSet<>(turns.tailMap(since).keySet());
        edges.addAll(other.turns.tailMap(since).keySet());
        edges.add(since);
        List<Handover> handovers = new ArrayList<>();
        for (Instant from : edges) {
            if (!Objects.equals(shiftAt(from), other.shiftAt(from))) {
                handovers.add(new Handover(
                        from, requireNonNullElse(edges.higher(from), NEVER), shiftAt(from), other.shiftAt(from)));
            }
        }
        return handovers;
    }

    private void give(String shift, Instant from, Instant until) {
        if (from.isBefore(until)) {
            Optional<String> afterwards = Optional.ofNullable(shiftAt(until));
            turns.subMap(from, until).clear();
            turns.put(from, Optional.of(shift));
            turns.put(until, afterwards);
        }
    }

    /** Rounds opened from {@code from} to just before {@code until} pass from one shift to another; null is none. */
    public record Handover(
            Instant from,
            Instant until,
            @Nullable String oldShift,
            @Nullable String newShift) {}
}
