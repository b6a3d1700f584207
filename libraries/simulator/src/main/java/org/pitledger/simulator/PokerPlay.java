package org.pitledger.simulator;

import java.time.Instant;
import java.util.SplittableRandom;

/** A poker table at work: guests come and go, and while any are seated, rounds are dealt. */
final class PokerPlay implements TableActivity {

    private static final int ROUNDS_TO_A_MISDEAL = 500;

    private final TableSetup setup;
    private final PokerPit pit;
    private final SplittableRandom chance;
    private final Seats seats;
    private long rounds;

    PokerPlay(TableSetup setup, PokerPit pit, SplittableRandom chance) {
        this.setup = setup;
        this.pit = pit;
        this.chance = chance;
        seats = new Seats(setup, pit.guests(), chance);
    }

    @Override
    public String table() {
        return setup.table();
    }

    @Override
    public String game() {
        return setup.game().id();
    }

    @Override
    public boolean isRecorded() {
        return true;
    }

    @Override
    public boolean isSwingOnly() {
        return TableSetup.isSwingOnly(setup.number());
    }

    @Override
    public Instant next(Instant now, ShiftBook book) {
        String dealer = pit.rotation().dealerAt(setup.number(), book.shift(), now);
        seats.dismiss(GuestVisit::isOver);
        seats.welcome(book.shift().demand(now));
        pit.collusion().follow(dealer, seats);
        if (seats.taken().isEmpty()) {
            return now.plusSeconds(chance.nextInt(30, 90));
        }
        seats.taken().values().forEach(sitting -> sitting.buyInIfShort(now, book));
        RoundRecord round = play(dealer);
        seats.taken().forEach((seat, sitting) -> {
            long netCents = round.settledCents(seat);
            sitting.finishRound(netCents);
            book.pay(netCents);
        });
        Instant at = now;
        for (int seq = 0; seq < round.facts().size(); seq++) {
            at = at.plusSeconds(chance.nextInt(2, 6));
            pit.queue().add(round.stream(), seq, at, round.facts().get(seq));
        }
        return at.plusSeconds(chance.nextInt(70, 130));
    }

    @Override
    public void clear() {
        seats.dismiss(sitting -> true);
    }

    private RoundRecord play(String dealer) {
        var deal = new RoundInPlay(setup.opening(dealer), setup.game(), seats.taken(), chance);
        setup.procedure().run(deal);
        var round =
                new RoundRecord(pit.queue().stream(table(), Digits.padded(++rounds, 6)), setup.game(), deal.facts());
        return chance.nextInt(ROUNDS_TO_A_MISDEAL) == 0
                ? round.misdealt()
                : pit.payer().pay(round);
    }
}
