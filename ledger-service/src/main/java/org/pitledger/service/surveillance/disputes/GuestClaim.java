package org.pitledger.service.surveillance.disputes;

import org.jspecify.annotations.Nullable;
import org.pitledger.service.corrections.cases.Typed;

/** What a guest says went wrong, and where they sat. {@code player} is an opaque id, never a name. */
public record GuestClaim(
        String text, @Nullable Integer seat, @Nullable String player) {
    public GuestClaim {
        text = Typed.text("claim", text, Typed.NOTE_LENGTH);
        seat = Typed.seat(seat);
        player = Typed.id("player", player);
    }
}
