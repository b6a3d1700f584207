package org.pitledger.books.accounts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a report covers: gaming days from one to another, both included, and one table, game or dealer where given.
 * Only the reports on wagers, payouts and rounds can be narrowed to a dealer.
 */
public record Scope(
        LocalDate from,
        LocalDate to,
        @Nullable String table,
        @Nullable String game,
        @Nullable String dealer) {

    public static final Scope ALL = of(LocalDate.of(1, 1, 1), LocalDate.of(9999, 12, 31));

    public static Scope of(LocalDate from, LocalDate to) {
        return new Scope(from, to, null, null, null);
    }

    public static Scope of(LocalDate day) {
        return of(day, day);
    }

    public Scope withDays(LocalDate first, LocalDate last) {
        return new Scope(first, last, table, game, dealer);
    }

    public boolean covers(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    public boolean covers(LocalDate day, String atTable, String ofGame) {
        return covers(day) && (table == null || table.equals(atTable)) && (game == null || game.equals(ofGame));
    }

    public boolean coversDealer(String id) {
        return dealer == null || dealer.equals(id);
    }
}
