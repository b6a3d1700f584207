package org.pitledger.simulator;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** The room's customers. Nobody sits at two tables at once. */
final class Guests {

    private static final int FOR_EACH_TABLE = 75;

    private final Set<Guest> seated = new HashSet<>();
    private final long seed;
    private final int count;

    Guests(long seed, int tables) {
        this.seed = seed;
        this.count = tables * FOR_EACH_TABLE;
    }

    /** Anyone who is not playing. Low numbers are the regulars. */
    Guest arrive(SplittableRandom chance) {
        Optional<Guest> guest = Optional.empty();
        while (guest.isEmpty()) {
            guest = arrive(1 + (int) (count * chance.nextDouble() * chance.nextDouble()));
        }
        return guest.get();
    }

    /** This guest, unless already playing. */
    Optional<Guest> arrive(int number) {
        Guest guest = Guest.numbered(number, seed);
        return seated.add(guest) ? Optional.of(guest) : Optional.empty();
    }

    void leave(Guest guest) {
        seated.remove(guest);
    }
}
