package org.pitledger.books;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Replay;
import org.pitledger.schemas.events.CorrectionFact.AdjustmentProposed;
import org.pitledger.schemas.events.RoundFact.WagerPlaced;
import org.pitledger.schemas.verdicts.Verdict;

/**
 * A round as a search lists it. It holds no cards.
 *
 * @param originalVerdict that of the events as they were sent; null unless the round was amended
 * @param adjustedCents the player's net over its approved adjustments
 * @param findings the distinct codes, sorted
 * @param lastIndex the last entry of the log that affects the round
 */
public record RoundSummary(
        String round,
        Verdict verdict,
        @Nullable Verdict originalVerdict,
        LocalDate day,
        Instant openedAt,
        String table,
        String dealer,
        String game,
        String source,
        List<String> players,
        long overpaidCents,
        long underpaidCents,
        long adjustedCents,
        List<String> findings,
        long lastIndex) {

    public static RoundSummary of(History history, GamingCalendar calendar) {
        Replay replay = history.replay();
        return new RoundSummary(
                replay.round(),
                replay.verdict(),
                history.isAmended() ? history.originalVerdict() : null,
                calendar.dayOf(history),
                replay.openedAt().toInstant().truncatedTo(ChronoUnit.MICROS),
                replay.opened().table(),
                replay.opened().dealer(),
                replay.opened().game(),
                replay.opened().source().name().toLowerCase(Locale.ROOT),
                players(history),
                replay.wagers().stream()
                        .mapToLong(wager -> Math.max(0, wager.excessCents()))
                        .reduce(0, Math::addExact),
                replay.wagers().stream()
                        .mapToLong(wager -> Math.max(0, -wager.excessCents()))
                        .reduce(0, Math::addExact),
                history.adjustments().stream()
                        .mapToLong(AdjustmentProposed::netCents)
                        .reduce(0, Math::addExact),
                replay.findings().stream()
                        .map(finding -> finding.code().id())
                        .distinct()
                        .sorted()
                        .toList(),
                history.lastIndex());
    }

    /** From the events, since two players may have placed parts of one wager. */
    private static List<String> players(History history) {
        return history.events().stream()
                .map(event -> event.fact() instanceof WagerPlaced placed ? placed.player() : null)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }
}
