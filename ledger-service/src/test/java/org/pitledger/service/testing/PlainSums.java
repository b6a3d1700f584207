package org.pitledger.service.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pitledger.rules.Replay;
import org.pitledger.rules.ReplayedWager;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/** The three main reports, added up the slow and plain way, with none of the bookkeeping code. */
public final class PlainSums {
    private final Map<String, List<Long>> tablePnl = new HashMap<>();
    private final Map<String, List<Long>> wagerHold = new HashMap<>();
    private final Map<String, List<Long>> shifts = new HashMap<>();
    private final List<List<Event>> shiftStreams;

    public PlainSums(List<Event> events, ZoneId zone) {
        Collection<List<Event>> streams =
                events.stream().collect(Collectors.groupingBy(Event::stream)).values();
        shiftStreams = streams.stream()
                .filter(stream -> stream.get(0).fact() instanceof ShiftOpened)
                .toList();
        shiftStreams.forEach(shift -> add(shifts, shift.get(0).stream(), 0, 0));
        streams.stream()
                .filter(stream -> stream.get(0).fact() instanceof RoundOpened)
                .forEach(round -> add(Replay.of(round), zone));
    }

    public void assertEqualReportsOf(Api ledger) {
        String pnl = "rounds handleCents recordedWinCents overpaidCents underpaidCents";
        assertThat(figures(ledger, "table-pnl", "day table", pnl)).isEqualTo(tablePnl);
        assertThat(figures(ledger, "wager-hold", "game wager paytable", "count handleCents recordedWinCents"))
                .isEqualTo(wagerHold);
        assertThat(figures(ledger, "drop-and-hold", "stream", "rounds recordedWinCents"))
                .isEqualTo(shifts);
    }

    private static Map<String, List<Long>> figures(Api ledger, String report, String keys, String fields) {
        return ledger.get("/reports/" + report)
                .ok()
                .path("rows")
                .valueStream()
                .collect(Collectors.toMap(
                        row -> Stream.of(keys.split(" "))
                                .map(row::path)
                                .map(key -> key.isNull() ? "null" : key.asString())
                                .collect(Collectors.joining(" ")),
                        row -> Stream.of(fields.split(" "))
                                .map(field -> row.path(field).asLong())
                                .toList()));
    }

    private void add(Replay round, ZoneId zone) {
        String tableDay = round.openedAt()
                        .atZoneSameInstant(zone)
                        .toLocalDateTime()
                        .minusHours(6)
                        .toLocalDate() + " " + round.opened().table();
        Optional<String> shift = shiftOf(round);
        int closed = round.isClosed() ? 1 : 0;
        add(tablePnl, tableDay, closed, 0, 0, 0, 0);
        shift.ifPresent(stream -> add(shifts, stream, closed, 0));
        for (ReplayedWager wager : round.wagers()) {
            long win = -wager.recordedNetCents();
            long excess = wager.owedNetCents() == null ? 0 : wager.recordedNetCents() - wager.owedNetCents();
            add(tablePnl, tableDay, 0, closed * wager.stakeCents(), win, Math.max(0, excess), Math.max(0, -excess));
            shift.ifPresent(stream -> add(shifts, stream, 0, win));
            if (round.isClosed()) {
                add(wagerHold, round.game() + " " + wager.wager() + " " + wager.paytable(), 1, wager.stakeCents(), win);
            }
            if (round.isClosed() && wager.wager().isMain()) {
                int ante = wager.wager().id().equals("ante") ? 1 : 0;
                add(
                        wagerHold,
                        round.game() + " main " + round.opened().paytables().get("last-2"),
                        ante,
                        ante * wager.stakeCents(),
                        win);
            }
        }
    }

    private Optional<String> shiftOf(Replay round) {
        List<List<Event>> openedByThen = shiftStreams.stream()
                .filter(shift -> ((ShiftOpened) shift.get(0).fact())
                        .table()
                        .equals(round.opened().table()))
                .filter(shift -> !shift.get(0).at().isAfter(round.openedAt()))
                .sorted(Comparator.comparing(
                                (List<Event> shift) -> shift.get(0).at().toInstant())
                        .reversed())
                .toList();
        return openedByThen.stream()
                .filter(shift -> shift.stream()
                        .filter(event -> event.fact() instanceof ShiftClosed)
                        .map(close -> round.openedAt().isBefore(close.at()))
                        .findFirst()
                        .orElse(shift == openedByThen.get(0)))
                .map(shift -> shift.get(0).stream())
                .findFirst();
    }

    private static void add(Map<String, List<Long>> sums, String key, long... amounts) {
        sums.merge(
                key,
                LongStream.of(amounts).boxed().toList(),
                (sum, more) -> IntStream.range(0, amounts.length)
                        .mapToObj(i -> sum.get(i) + more.get(i))
                        .toList());
    }
}
