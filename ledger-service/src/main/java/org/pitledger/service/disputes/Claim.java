package org.pitledger.service.disputes;

import org.jspecify.annotations.Nullable;
import org.pitledger.service.casework.Typed;

/** What a guest says went wrong, and where they sat. {@code player} is an opaque id, never a name. */
public record Claim(
        String text, @Nullable Integer seat, @Nullable String player) {
    public Claim {
        text = Typed.text("claim", text, Typed.NOTE_LENGTH);
        seat = Typed.seat(seat);
        player = Typed.id("player", player);
    }
}
