package org.pitledger.service.rounds.find;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hands around one moment, or one page of a longer list.
 *
 * @param around null for a list
 * @param next the cursor of the following page, if there is one
 */
public record SearchResult(
        @Nullable Instant around,
        List<FoundRound> hands,
        @Nullable String next) {}
