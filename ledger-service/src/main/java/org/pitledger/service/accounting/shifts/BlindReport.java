package org.pitledger.service.accounting.shifts;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;

/**
 * An answer for one reader, exact for the first {@code asOf} entries of the log.
 *
 * @param blindShifts the streams of the shifts that it takes as uncounted, since their count is blind to the reader
 */
public record BlindReport<T>(
        long asOf,
        @JsonUnwrapped T value,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> blindShifts) {}
