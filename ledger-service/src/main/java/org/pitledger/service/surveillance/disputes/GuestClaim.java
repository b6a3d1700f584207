package org.pitledger.service.surveillance.disputes;

import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.InputChecks;

/** What a guest says went wrong, and where they sat. {@code player} is an opaque id, never a name. */
public record GuestClaim(
        String text, @Nullable Integer seat, @Nullable String player) {
    public GuestClaim {
        text = InputChecks.text("claim", text, InputChecks.NOTE_LENGTH);
        seat = InputChecks.seat(seat);
        player = InputChecks.id("player", player);
    }
}
