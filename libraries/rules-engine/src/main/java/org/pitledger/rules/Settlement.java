package org.pitledger.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.verdicts.Finding;

/** Rules on every wager of a round, and gathers the findings. */
final class Settlement {
    private final Round round;
    private final Game game;
    private final CardFindings cards;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final List<Ruling> rulings = new ArrayList<>();

    Settlement(Round round, Round.Ending ending) {
        this.round = round;
        this.game = round.game();
        this.cards = new CardFindings(round);
        if (ending == Round.Ending.NONE) {
            ruleOnAll(RulingBasis.Plain.NOT_ENDED, null);
            return;
        }
        List<Finding> duplicates = cards.duplicates();
        findings.addAll(duplicates);
        cards.reportMiscounts(findings::add);
        if (ending == Round.Ending.VOIDED) {
            ruleOnAll(RulingBasis.Plain.VOIDED, 0L);
            return;
        }
        for (Seat seat : round.seats()) {
            settle(seat, duplicates.isEmpty() ? null : duplicates.get(0));
        }
        PayoutCap.apply(round.opened().limits(), rulings);
        new WagerFindings(round, findings::add).report();
    }

    List<Ruling> rulings() {
        return rulings;
    }

    List<Finding> findings() {
        return findings.isEmpty() ? List.of() : List.copyOf(findings);
    }

    private void ruleOnAll(RulingBasis basis, @Nullable Long owedNetCents) {
        for (Seat seat : round.seats()) {
            seat.spots().forEach(spot -> rulings.add(new Ruling(seat, spot, basis, owedNetCents)));
        }
    }

    private void settle(Seat seat, @Nullable Finding duplicate) {
        Optional<Finding> illegalSet = cards.illegalSet(seat);
        illegalSet.ifPresent(findings::add);
        boolean allReadable = illegalSet.isEmpty()
                && seat.cards().isWhole()
                && round.dealer().isWhole()
                && round.board().isWhole();
        var showdown = new Showdown(game, round.deal(seat));
        for (Spot spot : seat.spots()) {
            Finding unrecorded = spot.isPlaced() ? reportUnrecorded(seat, spot.wager()) : null;
            Finding cause = duplicate != null ? duplicate : unrecorded;
            rulings.add(
                    cause == null
                            ? rule(seat, spot, showdown, allReadable)
                            : new Ruling(seat, spot, new RulingBasis.Unknown(cause), null));
        }
    }

    private Ruling rule(Seat seat, Spot spot, Showdown showdown, boolean allReadable) {
        Wager wager = spot.wager();
        if (!spot.isPlaced()) {
            return new Ruling(seat, spot, RulingBasis.Plain.NEVER_PLACED, 0L);
        }
        if (wager.isMain() && seat.hasFolded()) {
            return new Ruling(seat, spot, RulingBasis.Plain.FOLDED, -spot.stakeCents());
        }
        Paytable paytable = round.paytable(wager).orElseThrow();
        if (seat.threwIn()) {
            reportLiveBonus(seat, wager, paytable);
            return new Ruling(seat, spot, RulingBasis.Plain.THROWN_IN, -spot.stakeCents());
        }
        Finding obstacle = allReadable ? null : readFor(wager, seat, showdown);
        if (obstacle != null) {
            return new Ruling(seat, spot, new RulingBasis.Unknown(obstacle), null);
        }
        Outcome outcome = wager.outcome(showdown, paytable);
        long netCents =
                outcome.netCents(spot.stakeCents(), round.opened().limits().chipCents());
        return new Ruling(seat, spot, new RulingBasis.ByTheCards(showdown.deal(), paytable, outcome), netCents);
    }

    private @Nullable Finding readFor(Wager wager, Seat seat, Showdown showdown) {
        if (!wager.isMain()) {
            return read(wager.reads(), seat);
        }
        Finding dealers = read(List.of(Reading.DEALER, Reading.BOARD), seat);
        boolean compared = game.alwaysComparesHands() || (dealers == null && showdown.dealerQualifies());
        Finding seats = compared ? read(game.seatHandReads(), seat) : null;
        return dealers != null ? dealers : seats;
    }

    /** Reports every obstacle to reading those cards, and gives the first. */
    private @Nullable Finding read(List<Reading> readings, Seat seat) {
        Finding first = null;
        for (Reading reading : readings) {
            Finding obstacle = cards.obstacle(reading, seat).orElse(null);
            if (obstacle != null) {
                first = first == null ? obstacle : first;
                // A hand that is illegally set has its finding already; cards missing from it are not a second.
                findings.add(
                        obstacle.seat() == null
                                ? obstacle
                                : cards.illegalSet(seat).orElse(obstacle));
            }
        }
        return first;
    }

    /** Reports the paytable or the decision that the wager needs and the record lacks, and gives one of them. */
    private @Nullable Finding reportUnrecorded(Seat seat, Wager wager) {
        Finding cause = null;
        if (round.paytable(wager).isEmpty()) {
            String detail = "The round does not say which of the " + wager.name() + " paytables was in use.";
            cause = new Finding(Finding.Code.PAYTABLE_MISSING, null, detail);
            findings.add(cause);
        }
        Wager lastRaise = game.mainWagers().get(game.mainWagers().size() - 1);
        if (wager.isMain() && !seat.hasFolded() && seat.stakeCents(lastRaise) == 0) {
            String detail = "Seat " + seat.number() + " neither folded nor bet the " + lastRaise.name() + ".";
            cause = new Finding(Finding.Code.DECISION_MISSING, seat.number(), detail);
            findings.add(cause);
        }
        return cause;
    }

    /** Only a bonus on the seat's own two cards is one that it could have known to be a winner. */
    private void reportLiveBonus(Seat seat, Wager wager, Paytable paytable) {
        if (!wager.reads().equals(List.of(Reading.SET)) || !seat.cards().isWhole()) {
            return;
        }
        Deal best = game.deal(seat.cards().seen(), 0, 0);
        if (game.outcome(wager, paytable, best).line() != null) {
            String detail = "Seat " + seat.number() + " threw in "
                    + game.seatHand(best).spoken() + ", which would have won its " + wager.name() + ".";
            findings.add(new Finding(Finding.Code.LIVE_BONUS_MUCKED, seat.number(), detail));
        }
    }
}
