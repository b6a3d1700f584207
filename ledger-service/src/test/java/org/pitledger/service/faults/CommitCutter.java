package org.pitledger.service.faults;

import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/**
 * Cuts the connection of the first transaction that it is set for, at one moment of its commit.
 *
 * @param isFor is asked of each transaction as it commits, with its statements and their first parameters
 * @param meanwhile what else happens at that moment
 * @param sprung gives the proxy that the transaction went through, once the cut is made
 */
record CommitCutter(Predicate<String> isFor, Moment moment, Blow meanwhile, CompletableFuture<DatabaseProxy> sprung) {

    CommitCutter(Predicate<String> isFor, Moment moment, Blow meanwhile) {
        this(isFor, moment, meanwhile, new CompletableFuture<>());
    }

    enum Moment {
        /** The database never hears of the commit. */
        BEFORE,
        /** The database hears of it only after the service has given the connection up. */
        LATE,
        /** The database commits, and its answer is lost. */
        AFTER
    }

    interface Blow {
        Blow NONE = proxy -> {};

        void strike(DatabaseProxy through);
    }
}
