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
        List<Pile> piles = new ArrayList<>(List.of(round.dealer(), round.board(), round.burnt()));
        round.seats().forEach(seat -> piles.add(seat.cards()));
        long seen = 0;
        long twice = 0;
        for (Pile pile : piles) {
            twice |= pile.seenTwice() | (seen & pile.seen());
            seen |= pile.seen();
        }
        return twice == 0
                ? List.of()
                : Cards.list(twice).stream().map(this::duplicate).toList();
    }

    private Finding duplicate(Card card) {
        Map<String, Pile> piles = new LinkedHashMap<>();
        round.seats().forEach(seat -> piles.put("seat " + seat.number() + "'s hand", seat.cards()));
        piles.put("the dealer's hand", round.dealer());
        piles.put("the board", round.board());
        piles.put("the burnt cards", round.burnt());
        List<String> places = new ArrayList<>();
        piles.forEach((place, pile) -> {
            if ((pile.seen() & Cards.of(card)) != 0) {
                places.add(place);
            }
        });
        String detail = "The card " + card + " is recorded more than once, in " + Words.listed(places, "and") + ".";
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
        if (set == null || seat.threwIn() || !(round.game() instanceof Setting setting)) {
            return Optional.empty();
        }
        long two = Cards.of(set);
        boolean ownTwo = set.size() == 2 && Long.bitCount(two & seat.cards().seen()) == 2;
        Optional<String> objection =
                ownTwo ? setting.objectionTo(two) : Optional.of("a hand is two of the seat's own cards");
        return objection.map(why -> new Finding(
                Finding.Code.ILLEGAL_HAND_SET,
                seat.number(),
                "Seat " + seat.number() + " set " + Words.cards(set) + ", but " + why + "."));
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
        String detail = holder(reading, seat) + " has " + Words.counted(pile.unknown(), "card")
                + " that the record does not show.";
        return Optional.of(new Finding(Finding.Code.CARDS_MISSING, seat, detail));
    }

    private static Optional<Finding> miscount(Reading reading, Pile pile, @Nullable Integer seat) {
        if (!pile.isMiscounted()) {
            return Optional.empty();
        }
        String detail = holder(reading, seat) + " was dealt " + Words.counted(pile.dealt(), "card") + ", not "
                + pile.due() + ".";
        return Optional.of(new Finding(Finding.Code.WRONG_CARD_COUNT, seat, detail));
    }

    private static String holder(Reading reading, @Nullable Integer seat) {
        return switch (reading) {
            case DEALER -> "The dealer";
            case BOARD -> "The board";
            case SEAT, SET -> "Seat " + seat;
        };
    }
}
