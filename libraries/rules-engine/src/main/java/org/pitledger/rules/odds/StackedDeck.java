package org.pitledger.rules.odds;

import java.util.Random;
import org.pitledger.rules.Deal;
import org.pitledger.rules.Game;
import org.pitledger.rules.hands.Cards;

/** Deals from decks cut down to a few neighbouring ranks or a few suits, in which the rarest hands come often. */
final class StackedDeck {
    private final Random random;
    private long cards;

    private StackedDeck(Random random, int needed) {
        this.random = random;
        while (Long.bitCount(cards) < needed) {
            int run = ((1 << (1 + random.nextInt(Cards.RANKS))) - 1) << random.nextInt(Cards.RANKS);
            int ranks = (run | (run >>> Cards.RANKS)) & Cards.ranks(Cards.DECK);
            int suits = random.nextBoolean() ? -1 : random.nextInt();
            cards = 0;
            for (int suit = 0; suit < Cards.SUITS; suit++) {
                cards |= Cards.inSuit(suit, ranks * ((suits >>> suit) & 1));
            }
        }
    }

    /** Now and then the seat sets two cards that are not its best. */
    static Deal deal(Game game, Random random) {
        StackedDeck deck = new StackedDeck(random, game.seatCards() + game.dealerCards() + game.boardCards());
        Deal deal = game.deal(deck.draw(game.seatCards()), deck.draw(game.dealerCards()), deck.draw(game.boardCards()));
        long two = Cards.best(deal.seat(), 2, any -> random.nextInt());
        return game.maySet(two) ? new Deal(deal.seat(), two, deal.dealer(), deal.board()) : deal;
    }

    private long draw(int count) {
        long drawn = 0;
        while (Long.bitCount(drawn) < count) {
            drawn |= cards & (1L << random.nextInt(Long.SIZE));
        }
        cards &= ~drawn;
        return drawn;
    }
}
