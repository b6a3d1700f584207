package org.pitledger.replay.verdicts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Replay;
import org.pitledger.schemas.verdicts.RoundVerdict;
import org.pitledger.schemas.verdicts.WagerVerdict;

/** A verdict as CSV: a row for each wager, or one row for a round that has none. */
final class VerdictRows {
    static final String HEADING = "round,verdict,table,dealer,game,openedAt,seat,player,wager,"
            + "stakeCents,recordedNetCents,owedNetCents,overpaidCents,findings,why,originalVerdict\r\n";

    private static final int WAGER_COLUMNS = 7;
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private VerdictRows() {}

    static String of(ReplayedRound round) {
        RoundVerdict verdict = round.explained();
        var rows = new StringBuilder();
        for (int i = 0; i < verdict.wagers().size(); i++) {
            WagerVerdict wager = verdict.wagers().get(i);
            List<@Nullable Object> cells = roundCells(round);
            Collections.addAll(
                    cells,
                    wager.seat(),
                    round.replay().wagers().get(i).player(),
                    wager.wager(),
                    wager.stakeCents(),
                    wager.recordedNetCents(),
                    wager.owedNetCents(),
                    wager.owedNetCents() == null ? null : VerdictCounts.excessCents(wager),
                    findings(verdict),
                    wager.why(),
                    originalVerdict(round));
            append(cells, rows);
        }
        if (verdict.wagers().isEmpty()) {
            List<@Nullable Object> cells = roundCells(round);
            cells.addAll(Collections.nCopies(WAGER_COLUMNS, null));
            Collections.addAll(cells, findings(verdict), null, originalVerdict(round));
            append(cells, rows);
        }
        return rows.toString();
    }

    /** Text that a spreadsheet would run as a formula is marked as text. */
    static String inert(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    private static List<@Nullable Object> roundCells(ReplayedRound round) {
        Replay replay = round.replay();
        return new ArrayList<>(List.of(
                replay.round(),
                round.verdict().id(),
                replay.opened().table(),
                replay.opened().dealer(),
                replay.opened().game(),
                DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(replay.openedAt())));
    }

    private static @Nullable String originalVerdict(ReplayedRound round) {
        return round.originalVerdict() == null ? null : round.originalVerdict().id();
    }

    private static String findings(RoundVerdict verdict) {
        return verdict.findings().stream()
                .map(finding -> finding.code().id())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static void append(List<@Nullable Object> cells, StringBuilder rows) {
        cells.replaceAll(cell -> cell instanceof String text ? inert(text) : cell);
        try {
            CSVFormat.RFC4180.printRecord(rows, cells.toArray());
        } catch (IOException e) {
            throw new UncheckedIOException("text in memory could not be written", e);
        }
    }
}
