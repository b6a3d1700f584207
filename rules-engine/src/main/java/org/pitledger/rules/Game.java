package org.pitledger.rules;

import java.util.List;
import java.util.Optional;

/** A game that the engine can settle. */
public final class Game {
    private final String id;
    private final String name;
    private final Layout layout;
    private final List<Wager> wagers;

    Game(String id, String name, Layout layout, Wager... wagers) {
        this.id = id;
        this.name = name;
        this.layout = layout;
        this.wagers = List.of(wagers);
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** Main wagers in the order of play, then side wagers. */
    public List<Wager> wagers() {
        return wagers;
    }

    public Optional<Wager> wager(String id) {
        return wagers.stream().filter(wager -> wager.id().equals(id)).findFirst();
    }

    public int seatCards() {
        return layout.seat();
    }

    public int dealerCards() {
        return layout.dealer();
    }

    public int boardCards() {
        return layout.board();
    }

    public boolean hasBoard() {
        return layout.board() > 0;
    }

    /** Whether a seat chooses two of its cards to play. */
    public boolean setsHands() {
        return layout.setsHands();
    }

    record Layout(int seat, int dealer, int board, boolean setsHands) {}
}
