package org.pitledger.service.rounds.felt;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Game;
import org.pitledger.rules.PlayedHand;
import org.pitledger.rules.Replay;
import org.pitledger.rules.ReplayedWager;
import org.pitledger.rules.Wager;

/** One player's place at the table. */
public final class FeltSeat {

    private static final int MAX_NAME_LENGTH = 14;

    private final int number;
    private final CardFan cards;
    private final List<FeltSpot> spots;
    private final List<ReplayedWager> wagers;
    private final @Nullable PlayedHand hand;
    private @Nullable Integer folded;

    FeltSeat(int number, Replay replay, Predicate<ReplayedWager> mispaid) {
        Game game = replay.game();
        this.number = number;
        this.cards = new CardFan(game.seatCards());
        this.wagers =
                replay.wagers().stream().filter(wager -> wager.seat() == number).toList();
        this.hand = replay.seatHand(number).orElse(null);
        List<Wager> wrong =
                wagers.stream().filter(mispaid).map(ReplayedWager::wager).toList();
        this.spots = game.wagers().stream()
                .map(wager -> FeltSpot.of(game, wager, wrong.contains(wager)))
                .toList();
    }

    public int number() {
        return number;
    }

    public CardFan cards() {
        return cards;
    }

    public List<FeltSpot> spots() {
        return spots;
    }

    /** Null where it cannot be known. */
    public @Nullable PlayedHand hand() {
        return hand;
    }

    /** The step at which it folded, if it did. */
    public @Nullable Integer folded() {
        return folded;
    }

    public boolean isMispaid() {
        return spots.stream().anyMatch(FeltSpot::mispaid);
    }

    public List<String> players() {
        return wagers.stream()
                .map(ReplayedWager::player)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The end of a long id, which is where ids differ. */
    public String playerOnPlate() {
        String player = players().stream().findFirst().orElse("");
        return player.length() <= MAX_NAME_LENGTH
                ? player
                : "…" + player.substring(player.length() - MAX_NAME_LENGTH + 1);
    }

    FeltSpot spot(String wager) {
        return spots.stream()
                .filter(spot -> spot.wager().id().equals(wager))
                .findFirst()
                .orElseThrow();
    }

    void fold(int step) {
        folded = requireNonNullElse(folded, step);
    }
}
