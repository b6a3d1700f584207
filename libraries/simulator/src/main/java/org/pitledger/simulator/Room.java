package org.pitledger.simulator;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Spliterators;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.pitledger.schemas.events.Event;

/** One run of a floor. Whichever table is furthest behind moves next, and events leave once no table can precede them. */
final class Room extends Spliterators.AbstractSpliterator<Event> {

    static final long EVERY_ROUND = Long.MAX_VALUE;

    private final Queue<Table> tables =
            new PriorityQueue<>(Comparator.comparing(Table::now).thenComparing(Table::id));
    private final Outbox outbox;
    private final LocalDate lastDay;
    private final long rounds;

    Room(Settings settings, LocalDate lastDay, long rounds, Consumer<Fault> faults) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.lastDay = lastDay;
        this.rounds = rounds;
        // Each part draws on chance of its own, so that slips and shifts leave the cards as they were.
        var chance = new SplittableRandom(new SplittableRandom(settings.seed()).nextLong()
                + settings.start().getEpochSecond());
        outbox = new Outbox(chance.split(), settings.shifts());
        var collusion = new Collusion(settings.planted().contains(Fault.Kind.COLLUSION));
        var pit = new Pit(
                new Guests(chance.nextLong(), settings.tables()),
                new Rota(settings.tables()),
                new Payer(new Slips(chance.split(), settings.errorRate()), collusion, faults),
                collusion,
                outbox);
        var cage = new Cage(settings, lastDay, faults);
        admit(new Table(new BlackjackPlay(chance.split()), settings.start(), cage, outbox));
        for (int number = 1; number <= settings.tables(); number++) {
            admit(new Table(new PokerPlay(Posting.of(number), pit, chance.split()), settings.start(), cage, outbox));
        }
    }

    @Override
    public boolean tryAdvance(Consumer<? super Event> action) {
        while (outbox.rounds() < rounds
                && !tables.isEmpty()
                && !outbox.hasEventBy(tables.element().now())) {
            Table table = tables.remove();
            table.move();
            admit(table);
        }
        if (outbox.hasEventBy(Instant.MAX)) {
            action.accept(outbox.take());
            return true;
        }
        if (rounds != EVERY_ROUND && outbox.rounds() < rounds) {
            throw new IllegalArgumentException("only " + outbox.rounds() + " rounds fit before " + lastDay
                    + " ends; ask for fewer, or start earlier");
        }
        return false;
    }

    private void admit(Table table) {
        if (!table.day().isAfter(lastDay)) {
            tables.add(table);
        }
    }
}
