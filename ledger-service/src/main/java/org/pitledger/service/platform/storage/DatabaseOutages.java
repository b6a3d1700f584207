package org.pitledger.service.platform.storage;

import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionException;

/** Knows a database that is away by its own error, however Spring or Axon has wrapped that. */
public final class DatabaseOutages {

    /** No connection; no disk or memory; shutting down; a failed read or write; a standby, as after a failover. */
    private static final String STATES = "(08|53|57|58)...|25006";

    private DatabaseOutages() {}

    public static boolean caused(Throwable failure) {
        return failure instanceof DataAccessResourceFailureException
                || failure instanceof TransientDataAccessException
                || failure instanceof TransactionException
                || hasState(failure, STATES);
    }

    /** Whether the server or the driver gave an SQLSTATE that matches the pattern. */
    static boolean hasState(Throwable failure, String pattern) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException error
                        && String.valueOf(error.getSQLState()).matches(pattern));
    }
}
