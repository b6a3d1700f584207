package org.pitledger.schemas.events;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What can happen in a round. Games, wagers and paytables are plain ids here; the rules engine knows them. */
public sealed interface RoundFact extends Fact {

    /** Starts a round, with all that a replay needs years later. {@code paytables} maps a wager to a name. */
    record RoundOpened(
            String table,
            String dealer,
            String game,
            int rules,
            Source source,
            Map<String, String> paytables,
            Limits limits)
            implements RoundFact {
        public RoundOpened {
            paytables = Map.copyOf(paytables);
        }
    }

    record WagerPlaced(
            int seat,
            String wager,
            long stakeCents,
            @Nullable String player) implements RoundFact {}

    /** Cards to one place; {@code seat} is given only where they go to a seat. */
    record CardsDealt(Place to, @Nullable Integer seat, List<Card> cards) implements RoundFact {
        public CardsDealt {
            cards = List.copyOf(cards);
        }
    }

    /** How many of the board's or the dealer's cards are face up now. */
    record CardsShown(Place of, int count) implements RoundFact {}

    /** A check, a fold, or a bet, which alone has a {@code wager} and a {@code stakeCents}. */
    record DecisionMade(
            int seat,
            Action action,
            @Nullable String wager,
            @Nullable Long stakeCents) implements RoundFact {}

    /** The cards that a seat plays; none where it threw its hand in. */
    record HandSet(int seat, List<Card> cards) implements RoundFact {
        public HandSet {
            cards = List.copyOf(cards);
        }
    }

    /** What the dealer really did, as the player's net. */
    record WagerSettled(int seat, String wager, long netCents) implements RoundFact {}

    /** A fact that ends a round, so that nothing may follow it. */
    sealed interface RoundEnding permits RoundClosed, RoundVoided {}

    record RoundClosed() implements RoundFact, RoundEnding {}

    record RoundVoided(String reason) implements RoundFact, RoundEnding {}

    /** The table's posted limits. */
    record Limits(
            @Nullable Long minCents,
            @Nullable Long maxCents,
            long chipCents,
            @Nullable Long payoutCapCents) {
        public static final Limits NONE = new Limits(null, null, 1, null);
    }

    /** Whether a table sent the round, or someone typed it in from video. */
    enum Source {
        TABLE,
        VIDEO
    }

    enum Place {
        SEAT,
        DEALER,
        BOARD,
        BURN
    }

    enum Action {
        CHECK,
        FOLD,
        BET
    }
}
