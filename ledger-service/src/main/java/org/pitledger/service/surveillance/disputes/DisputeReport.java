package org.pitledger.service.surveillance.disputes;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.verdicts.RoundVerdict;
import org.pitledger.service.corrections.ShownCorrection;

/**
 * All that one page about a dispute shows. It holds no live card.
 *
 * @param verdict the round's as it stands; null for a shift
 * @param ifClosedNow what would be owed, for a round that the dispute stopped, once its cards are no secret
 * @param secretUntil when the round's cards may be shown at the latest; null if none is secret
 * @param corrections all those of the round or shift
 */
record DisputeReport(
        @JsonUnwrapped Dispute dispute,
        @Nullable RoundVerdict verdict,
        @Nullable RoundVerdict ifClosedNow,
        @Nullable Instant secretUntil,
        List<ShownCorrection> corrections) {}
