package org.pitledger.service.surveillance.patterns;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves patterns over HTTP. */
@RestController
class PatternsController {
    private final Patterns patterns;

    PatternsController(Patterns patterns) {
        this.patterns = patterns;
    }

    @GetMapping("/api/v1/patterns/dealers")
    @OpenTo({Role.SURVEILLANCE, Role.AUDITOR})
    Patterns.Dealers dealers(@RequestParam @Nullable LocalDate from, @RequestParam @Nullable LocalDate to) {
        return patterns.dealers(DayRange.of(from, to));
    }

    @GetMapping("/api/v1/patterns/pairs")
    @OpenTo({Role.SURVEILLANCE, Role.AUDITOR})
    Patterns.Pairs pairs(
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to,
            @RequestParam(defaultValue = "20") int limit) {
        return patterns.pairs(DayRange.of(from, to), limit);
    }

    @GetMapping("/api/v1/patterns/rounds")
    @OpenTo({Role.SURVEILLANCE, Role.AUDITOR})
    Patterns.Rounds rounds(
            @RequestParam(defaultValue = "") String dealer,
            @RequestParam @Nullable String player,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to,
            @RequestParam(defaultValue = "") String cursor,
            @RequestParam(defaultValue = "100") int limit) {
        return patterns.rounds(dealer, player, DayRange.of(from, to), cursor, limit);
    }
}
