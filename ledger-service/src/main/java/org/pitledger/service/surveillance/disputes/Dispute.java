package org.pitledger.service.surveillance.disputes;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.DisputeFact;
import org.pitledger.schemas.events.DisputeFact.DisputeClosed;
import org.pitledger.schemas.events.DisputeFact.DisputeNoted;
import org.pitledger.schemas.events.DisputeFact.DisputeOpened;
import org.pitledger.schemas.events.DisputeFact.DisputeReviewed;
import org.pitledger.schemas.events.DisputeFact.Outcome;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Fact;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.corrections.cases.PlaceAndTime;

/**
 * A dispute as it stands.
 *
 * @param finding the latest; null before the first
 * @param settlement null while it is open
 */
public record Dispute(
        String id,
        Status status,
        PlaceAndTime about,
        String claim,
        @Nullable Integer seat,
        @Nullable String player,
        String openedBy,
        Instant openedAt,
        List<Note> notes,
        @Nullable Note finding,
        @Nullable Settlement settlement) {

    /** All those in one stream of disputes, by number. */
    static List<Dispute> allOf(List<Entry> entries, PlaceAndTime about) {
        Map<Integer, List<Entry>> byNumber = new TreeMap<>();
        for (Entry entry : entries) {
            if (entry.event().fact() instanceof DisputeFact step) {
                byNumber.computeIfAbsent(step.number(), number -> new ArrayList<>())
                        .add(entry);
            }
        }
        return byNumber.values().stream().map(steps -> of(steps, about)).toList();
    }

    private static Dispute of(List<Entry> steps, PlaceAndTime about) {
        List<Note> notes = new ArrayList<>();
        Note finding = null;
        Settlement settlement = null;
        for (Entry entry : steps) {
            Fact step = entry.event().fact();
            if (step instanceof DisputeNoted noted) {
                notes.add(
                        new Note(noted.note(), noted.camera(), noted.footageAt(), noted.person(), entry.recordedAt()));
            } else if (step instanceof DisputeReviewed reviewed) {
                finding = new Note(reviewed.finding(), null, null, reviewed.person(), entry.recordedAt());
            } else if (step instanceof DisputeClosed closed) {
                List<String> adjustments = closed.adjustments().stream()
                        .map(number -> new CaseId(about.stream(), number).toString())
                        .toList();
                settlement = new Settlement(
                        closed.outcome(), closed.netCents(), adjustments, closed.person(), entry.recordedAt());
            }
        }
        DisputeOpened opened = (DisputeOpened) steps.get(0).event().fact();
        return new Dispute(
                new CaseId(about.stream(), opened.number()).toString(),
                settlement == null ? Status.OPEN : Status.CLOSED,
                about,
                opened.claim(),
                opened.seat(),
                opened.player(),
                opened.person(),
                steps.get(0).recordedAt(),
                List.copyOf(notes),
                finding,
                settlement);
    }

    public enum Status {
        OPEN,
        CLOSED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Something that a person wrote, which may point to a camera's footage from some moment on. */
    public record Note(
            String text, @Nullable String camera, @Nullable OffsetDateTime footageAt, String by, Instant at) {}

    /** How it ended. {@code netCents} is the player's net over the adjustments with these ids, which alone are booked. */
    public record Settlement(Outcome outcome, long netCents, List<String> adjustments, String by, Instant at) {}
}
