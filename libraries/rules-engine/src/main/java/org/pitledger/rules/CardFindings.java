package org.pitledger.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.hands.Cards;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.verdicts.Finding;

/** What can be wrong with a round's cards. */
final class CardFindings {
    private final Round round;

    CardFindings(Round round) {
        this.round = round;
    }

    /** One finding for each card that is in two places. */
    List<Finding> duplicates() {
        Pile all = new Pile(0);
        all.takeIn(round.dealer());
        all.takeIn(round.board());
        all.takeIn(round.burnt());
        for (Seat seat : round.seats()) {
            all.takeIn(seat.cards());
        }
        long twice = all.seenTwice();
        return twice == 0
                ? List.of()
                : Cards.list(twice).stream().map(this::duplicate).toList();
    }

    private Finding duplicate(Card card) {
        Map<String, Pile> piles = new LinkedHashMap<>();
        round.seats().forEach(seat -> piles.put("in seat " + seat.number() + "'s hand", seat.cards()));
        piles.put("in the dealer's hand", round.dealer());
        piles.put("on the board", round.board());
        piles.put("among the burnt cards", round.burnt());
        List<String> places = new ArrayList<>();
        piles.forEach((place, pile) -> {
            if ((pile.seen() & Cards.of(card)) != 0) {
                places.add(place);
            }
        });
        String detail = Phrases.capitalised(Cards.spoken(card)) + " is recorded more than once, "
                + Phrases.listed(places, "and") + ".";
        return new Finding(Finding.Code.DUPLICATE_CARD, null, detail);
    }

    void reportMiscounts(Consumer<Finding> report) {
        for (Seat seat : round.seats()) {
            miscount(Reading.SEAT, seat.cards(), seat.number()).ifPresent(report);
        }
        miscount(Reading.DEALER, round.dealer(), null).ifPresent(report);
        miscount(Reading.BOARD, round.board(), null).ifPresent(report);
    }

    Optional<Finding> illegalSet(Seat seat) {
        List<Card> set = seat.setHand();
        if (set == null || seat.threwIn() || !(round.game() instanceof HandSetting setting)) {
            return Optional.empty();
        }
        return fault(set, seat, setting)
                .map(fault -> new Finding(
                        Finding.Code.ILLEGAL_HAND_SET, seat.number(), "Seat " + seat.number() + " " + fault + "."));
    }

    private static Optional<String> fault(List<Card> set, Seat seat, HandSetting setting) {
        long two = Cards.of(set);
        long foreign = two & ~seat.cards().seen();
        if (set.size() != 2) {
            return Optional.of(
                    set.isEmpty()
                            ? "threw in its cards without folding"
                            : "set " + Phrases.counted(set.size(), "card") + " as its hand, not 2");
        }
        if (foreign != 0) {
            return Optional.of("set " + Phrases.cards(Cards.list(foreign)) + ", which it was not dealt");
        }
        return Long.bitCount(two) == 1
                ? Optional.of("set " + Cards.spoken(set.get(0)) + " twice")
                : setting.objectionTo(two).map(objection -> "set " + Phrases.cards(set) + ", but " + objection);
    }

    /** What keeps a seat's wager from reading those cards, if anything does. */
    Optional<Finding> obstacle(Reading reading, Seat seat) {
        return switch (reading) {
            case DEALER -> obstacle(reading, round.dealer(), null);
            case BOARD -> obstacle(reading, round.board(), null);
            case SEAT -> obstacle(reading, seat.cards(), seat.number());
            case SET ->
                seat.setHand() == null
                        ? obstacle(reading, seat.cards(), seat.number())
                        : miscount(reading, seat.cards(), seat.number()).or(() -> illegalSet(seat));
        };
    }

    private static Optional<Finding> obstacle(Reading reading, Pile pile, @Nullable Integer seat) {
        if (pile.isMiscounted() || pile.unknown() == 0) {
            return miscount(reading, pile, seat);
        }
        String detail = "The record does not show " + (pile.unknown() == pile.due() ? "any" : pile.unknown()) + " of "
                + holder(reading, seat) + "'s cards.";
        return Optional.of(new Finding(Finding.Code.CARDS_MISSING, seat, detail));
    }

    private static Optional<Finding> miscount(Reading reading, Pile pile, @Nullable Integer seat) {
        if (!pile.isMiscounted()) {
            return Optional.empty();
        }
        String detail = Phrases.capitalised(holder(reading, seat)) + " was dealt "
                + Phrases.counted(pile.dealt(), "card") + ", not " + pile.due() + ".";
        return Optional.of(new Finding(Finding.Code.WRONG_CARD_COUNT, seat, detail));
    }

    private static String holder(Reading reading, @Nullable Integer seat) {
        return switch (reading) {
            case DEALER -> "the dealer";
            case BOARD -> "the board";
            case SEAT, SET -> "seat " + seat;
        };
    }
}
