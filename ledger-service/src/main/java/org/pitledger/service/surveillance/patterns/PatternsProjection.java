package org.pitledger.service.surveillance.patterns;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.log.Batch;
import org.pitledger.service.log.Histories.Change;
import org.pitledger.service.log.projections.Projection;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Counts the rounds of each dealer and player by day, and keeps the mispaid ones. */
@Component
class PatternsProjection implements Projection {
    static final String NAME = "patterns";

    private final JdbcTemplate database;

    PatternsProjection(JdbcTemplate database) {
        this.database = database;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void apply(Batch batch) {
        Map<List<Object>, Long> gains = new HashMap<>();
        List<Object[]> mispays = new ArrayList<>();
        for (Change change : batch.changes()) {
            if (change.after().isRound()) {
                History before = change.before();
                if (before != null) {
                    takeOut(before, batch.calendar(), gains);
                }
                putIn(change.after(), batch.calendar(), gains, mispays);
            }
        }
        database.batchUpdate("INSERT INTO mispay VALUES (?, ?, ?, ?, ?, ?, ?, ?)", mispays);
        database.batchUpdate(
                """
                INSERT INTO dealt AS total VALUES (?, ?, ?, ?)
                ON CONFLICT (day, dealer, player) DO UPDATE SET rounds = total.rounds + excluded.rounds""",
                gains.entrySet().stream()
                        .map(gain -> Stream.concat(gain.getKey().stream(), Stream.of(gain.getValue()))
                                .toArray())
                        .toList());
        database.batchUpdate(
                "DELETE FROM dealt WHERE (day, dealer, player) = (?, ?, ?) AND rounds = 0",
                gains.entrySet().stream()
                        .filter(gain -> gain.getValue() <= 0)
                        .map(gain -> gain.getKey().toArray())
                        .toList());
    }

    private void takeOut(History round, GamingCalendar calendar, Map<List<Object>, Long> gains) {
        Set<DealerAndPlayer> pairs = DealerAndPlayer.talliesOf(round.replay()).keySet();
        if (!pairs.isEmpty()) {
            LocalDate day = calendar.dayOf(round);
            pairs.forEach(pair -> gains.merge(List.of(day, pair.dealer(), pair.player()), -1L, Long::sum));
            database.update("DELETE FROM mispay WHERE round = ?", round.stream());
        }
    }

    private static void putIn(
            History round, GamingCalendar calendar, Map<List<Object>, Long> gains, List<Object[]> mispays) {
        PlaceAndTime about = PlaceAndTime.of(round, calendar);
        DealerAndPlayer.talliesOf(round.replay()).forEach((pair, tally) -> {
            gains.merge(List.of(about.day(), pair.dealer(), pair.player()), 1L, Long::sum);
            if (tally.mispaidRounds() > 0) {
                mispays.add(new Object[] {
                    about.stream(),
                    pair.player(),
                    about.day(),
                    about.openedAt().atOffset(ZoneOffset.UTC),
                    about.table(),
                    pair.dealer(),
                    tally.overpaidCents().longValueExact(),
                    tally.underpaidCents().longValueExact()
                });
            }
        });
    }
}
