package org.pitledger.simulator;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Decides when honest dealers err. The kinds fall due in turn, so that a week shows them all, and one that is due waits
 * for a round on which it matters: nobody can miss a side wager that lost.
 */
final class DealerErrorSchedule {

    private static final List<Fault.Kind> KINDS =
            List.copyOf(EnumSet.range(Fault.Kind.WRONG_PAYTABLE, Fault.Kind.LATE_BET));

    private final long[] due = new long[KINDS.size()];
    private final SplittableRandom chance;
    private final double rate;
    private int turn;

    DealerErrorSchedule(SplittableRandom chance, double rate) {
        this.chance = chance;
        this.rate = rate;
        turn = chance.nextInt(KINDS.size());
    }

    Optional<DealerError> next(RoundRecord round, List<Payout> owed) {
        if (chance.nextDouble() < rate) {
            turn = (turn + 1) % KINDS.size();
            due[turn]++;
        }
        for (int kind = 0; kind < KINDS.size(); kind++) {
            Optional<DealerError> mistake = due[kind] > 0 ? make(KINDS.get(kind), round, owed) : Optional.empty();
            if (mistake.isPresent()) {
                due[kind]--;
                return mistake;
            }
        }
        return Optional.empty();
    }

    private Optional<DealerError> make(Fault.Kind kind, RoundRecord round, List<Payout> owed) {
        int seat = owed.get(chance.nextInt(owed.size())).seat();
        return switch (kind) {
            case LATE_BET -> ProcedureLapses.lateBet(round, seat).map(late -> new DealerError(kind, late, owed));
            case UNSEEN_HAND ->
                ProcedureLapses.unseenHand(round, owed, seat).map(unseen -> new DealerError(kind, unseen, owed));
            default ->
                Optional.of(mispay(kind, new Mispays(round, owed), seat))
                        .filter(paid -> paid.size() == owed.size() && Payout.total(paid) != Payout.total(owed))
                        .map(paid -> new DealerError(kind, round, paid));
        };
    }

    private List<Payout> mispay(Fault.Kind kind, Mispays dealer, int seat) {
        return switch (kind) {
            case WRONG_PAYTABLE -> dealer.useAnotherPaytable();
            case WRONG_QUALIFICATION -> dealer.failToQualify();
            case MISREAD_HAND -> dealer.misreadACard(seat, chance);
            case MISSED_SIDE_BET -> dealer.missASideBet(seat);
            case PAID_PUSH -> dealer.payAPush(seat);
            default -> throw new IllegalArgumentException(kind + " is not a slip in paying");
        };
    }
}
