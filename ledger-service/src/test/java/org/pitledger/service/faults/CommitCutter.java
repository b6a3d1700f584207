package org.pitledger.service.faults;

import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/**
 * Cuts the connection of the first transaction that it is set for, at one moment of its commit.
 *
 * @param isFor tests each transaction as it commits, with its statements and their first parameters
 * @param meanwhile what else happens at that moment
 * @param triggered gives the proxy that the transaction went through, once the cut is made
 */
record CommitCutter(
        Predicate<String> isFor, Moment moment, SideEffect meanwhile, CompletableFuture<DatabaseProxy> triggered) {

    CommitCutter(Predicate<String> isFor, Moment moment, SideEffect meanwhile) {
        this(isFor, moment, meanwhile, new CompletableFuture<>());
    }

    enum Moment {
        /** The database never receives the commit. */
        BEFORE,
        /** The database receives it only after the service has given the connection up. */
        LATE,
        /** The database commits, and its answer is lost. */
        AFTER
    }

    interface SideEffect {
        SideEffect NONE = proxy -> {};

        void strike(DatabaseProxy through);
    }
}
