package org.pitledger.service.platform.nodes;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.util.Arrays;
import org.springframework.core.NestedExceptionUtils;

/** Describes a failure for the application log, where no card may appear. */
public final class FailureText {
    private FailureText() {}

    /** A message is given only where it speaks of a connection or a server. Any other might quote an event. */
    public static String safeToLog(Throwable failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String kind = cause.getClass().getName();
        boolean fromOutside = cause instanceof SQLException
                || cause instanceof IOException
                || cause instanceof GeneralSecurityException
                || kind.startsWith("org.apache.kafka.");
        if (fromOutside && cause.getMessage() != null) {
            return cause.getMessage().replaceAll("\\s+", " ");
        }
        return kind
                + Arrays.stream(cause.getStackTrace())
                        .findFirst()
                        .map(place -> " at " + place)
                        .orElse("");
    }
}
