package org.pitledger.service.accounting.merges;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.names.ListedName;

/**
 * A name, and the records that its last merge, or the taking back of that, has yet to move.
 *
 * @param reason of that last decision; null where it was never merged
 * @param waiting how many have an amendment that waits for a second person
 * @param unproposed how many have none: it was rejected or outdated, or the record came later
 */
public record MergeProgress(
        @JsonUnwrapped ListedName name, @Nullable String reason, int waiting, int unproposed) {}
