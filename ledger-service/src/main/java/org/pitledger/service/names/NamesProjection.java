package org.pitledger.service.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.schemas.events.AccessFact.TokenIssued;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.schemas.events.PostingFact.TablePosted;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.Source;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.log.Batch;
import org.pitledger.service.log.Histories.Change;
import org.pitledger.service.log.projections.Projection;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Gathers the tables and games that rounds, shifts, signs and tokens name, so a log of any release has its list. */
@Component
class NamesProjection implements Projection {

    static final String NAME = "names";

    private final JdbcTemplate database;

    NamesProjection(JdbcTemplate database) {
        this.database = database;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void apply(Batch batch) {
        var gains = new Gains();
        batch.entries().forEach(entry -> countMentions(entry, gains));
        List<Object[]> records = new ArrayList<>();
        for (Change change : batch.changes()) {
            History earlier = change.before();
            Naming before = Naming.of(earlier);
            Naming after = Naming.of(change.after());
            if (!Objects.equals(before, after)) {
                gains.add(before, -1);
                gains.add(after, 1);
                if (after == null) {
                    database.update("DELETE FROM named_record WHERE stream = ?", change.after().stream());
                } else if (after.use() != Use.TABLE_ROUND) {
                    records.add(new Object[] {change.after().stream(), NameKind.TABLE.name(), after.table()});
                    records.add(new Object[] {change.after().stream(), NameKind.GAME.name(), after.game()});
                }
            }
            if (!change.after().corrections().equals(earlier == null ? List.of() : earlier.corrections())) {
                NameMove.allIn(change.after()).forEach(this::put);
            }
        }
        database.batchUpdate(
                "INSERT INTO named_record VALUES (?, ?, ?) ON CONFLICT (stream, kind) DO UPDATE SET id = excluded.id",
                records);
        put(gains);
    }

    /** A gain of 0 gives a row even to a name that is amended away within the batch. */
    private static void countMentions(Entry entry, Gains gains) {
        Fact fact = entry.event().fact();
        if (fact instanceof TablePosted posted) {
            gains.add(new Naming(posted.table(), posted.game(), Use.MENTION), 1);
        } else if (fact instanceof TokenIssued token) {
            token.tables().forEach(table -> gains.add(NameKind.TABLE, table, Use.MENTION, 1));
        } else if (fact instanceof AmendmentProposed amendment) {
            amendment.edits().stream()
                    .flatMap(edit -> Stream.ofNullable(edit.event()))
                    .forEach(event -> gains.add(Naming.in(event.fact()), 0));
        } else {
            gains.add(Naming.in(fact), 0);
        }
    }

    private void put(Gains gains) {
        List<Object[]> rows = new ArrayList<>();
        gains.byName.forEach((name, counts) -> rows.add(
                new Object[] {name.getKey().name(), name.getValue(), counts[0], counts[1], counts[2], counts[3]}));
        database.batchUpdate("""
                INSERT INTO name_use AS total VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (kind, id) DO UPDATE
                SET shifts = total.shifts + excluded.shifts, video_rounds = total.video_rounds + excluded.video_rounds,
                    table_rounds = total.table_rounds + excluded.table_rounds, mentions = total.mentions + excluded.mentions""", rows);
    }

    private void put(NameMove move) {
        database.update(
                """
                INSERT INTO name_move VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (correction) DO UPDATE SET status = excluded.status, outdated = excluded.outdated""",
                move.correction(),
                move.stream(),
                move.isShift(),
                move.kind().name(),
                move.fromId(),
                move.toId(),
                move.status().name(),
                move.outdated(),
                move.proposedIndex(),
                move.proposedBy(),
                move.reason());
    }

    /** In the order of the columns of {@code name_use}. */
    private enum Use {
        SHIFT,
        VIDEO_ROUND,
        TABLE_ROUND,
        MENTION
    }

    private record Naming(String table, String game, Use use) {

        static @Nullable Naming of(@Nullable History history) {
            return history == null || history.events().isEmpty() || history.isVoidedShift()
                    ? null
                    : in(history.events().get(0).fact());
        }

        static @Nullable Naming in(Fact opening) {
            if (opening instanceof RoundOpened round) {
                return new Naming(
                        round.table(),
                        round.game(),
                        round.source() == Source.VIDEO ? Use.VIDEO_ROUND : Use.TABLE_ROUND);
            }
            return opening instanceof ShiftOpened shift ? new Naming(shift.table(), shift.game(), Use.SHIFT) : null;
        }
    }

    private static final class Gains {

        private final Map<Map.Entry<NameKind, String>, long[]> byName = new HashMap<>();

        void add(@Nullable Naming naming, int count) {
            if (naming != null) {
                add(NameKind.TABLE, naming.table(), naming.use(), count);
                add(NameKind.GAME, naming.game(), naming.use(), count);
            }
        }

        @SuppressWarnings("EnumOrdinal")
        void add(NameKind kind, String id, Use use, int count) {
            byName.computeIfAbsent(Map.entry(kind, id), any -> new long[Use.values().length])[use.ordinal()] += count;
        }
    }
}
