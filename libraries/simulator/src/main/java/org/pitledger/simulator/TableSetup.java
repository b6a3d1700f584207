package org.pitledger.simulator;

import java.util.Map;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.strategy.Strategy;
import org.pitledger.schemas.events.RoundFact.Limits;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.Source;

/** What a poker table has on its sign, and how its game is dealt. */
record TableSetup(
        int number, Game game, Procedure procedure, Map<String, String> paytables, long minCents, long maxCents) {

    private static final int KINDS = 8;
    private static final long CHIP_CENTS = 50;
    private static final long PAYOUT_CAP_CENTS = 50_000_00;

    /** Tables are numbered from 1. Past the eighth, the postings repeat. */
    static TableSetup of(int number) {
        return switch (number % KINDS) {
            case 1 -> holdem(number, 5_00, 100_00);
            case 2 -> stud(number, "A", "A", 5_00, 100_00);
            case 3 -> twoCard(number, "1", "1", 5_00, 200_00);
            case 4 -> pursuit(number, "1", 5_00, 50_00);
            case 5 -> holdem(number, 10_00, 300_00);
            case 6 -> stud(number, "B", "C", 5_00, 200_00);
            case 7 -> twoCard(number, "3", "2", 10_00, 300_00);
            default -> pursuit(number, "2", 5_00, 100_00);
        };
    }

    /** One table of each game is open by day. */
    static boolean isSwingOnly(int number) {
        return (number - 1) % KINDS >= KINDS / 2;
    }

    String table() {
        return "T" + Digits.padded(number, 2);
    }

    RoundOpened opening(String dealer) {
        var limits = new Limits(minCents, maxCents, CHIP_CENTS, PAYOUT_CAP_CENTS);
        return new RoundOpened(table(), dealer, game.id(), Games.RULES_VERSION, Source.TABLE, paytables, limits);
    }

    private static TableSetup holdem(int number, long min, long max) {
        Game game = find("premium-holdem");
        return new TableSetup(number, game, new HoldemProcedure(Strategy.of(game)), Map.of(), min, max);
    }

    private static TableSetup stud(int number, String lastTwo, String bonus, long min, long max) {
        Game game = find("open-stud");
        var paytables = Map.of("last-2", lastTwo, "two-way-bonus", bonus);
        return new TableSetup(number, game, new StudProcedure(Strategy.of(game)), paytables, min, max);
    }

    private static TableSetup twoCard(int number, String twoCards, String fourCards, long min, long max) {
        Game game = find("two-card-poker");
        var paytables = Map.of("two-card-bonus", twoCards, "four-card-bonus", fourCards);
        return new TableSetup(number, game, new SetHandProcedure(Strategy.of(game), "call", true), paytables, min, max);
    }

    private static TableSetup pursuit(int number, String bonuses, long min, long max) {
        Game game = find("five-card-pursuit");
        var paytables = Map.of("flush-bonus", bonuses, "five-card-bonus", bonuses);
        return new TableSetup(
                number, game, new SetHandProcedure(Strategy.of(game), "play", false), paytables, min, max);
    }

    private static Game find(String id) {
        return Games.find(id).orElseThrow();
    }
}
