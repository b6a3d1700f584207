package org.pitledger.service.audit.pages;

import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.RequestRefused;

/** The progress of one replay. Its worker writes it, and any number of pages read it. */
public final class ReplayRun {

    private volatile long listed;
    private volatile int chosen;
    private volatile int replayed;
    private volatile @Nullable Workpaper workpaper;
    private volatile @Nullable String failure;

    ReplayRun() {}

    /** How many of the period's hands have been looked through. */
    public long listed() {
        return listed;
    }

    /** How many hands are to be replayed; 0 until that is known. */
    public int chosen() {
        return chosen;
    }

    public int replayed() {
        return replayed;
    }

    public @Nullable Workpaper workpaper() {
        return workpaper;
    }

    public @Nullable String failure() {
        return failure;
    }

    public boolean isOver() {
        return workpaper != null || failure != null;
    }

    void advance(long nowListed, int nowChosen, int nowReplayed) {
        if (Thread.currentThread().isInterrupted()) {
            throw RequestRefused.unavailable("The service is stopping. Start the replay again later.");
        }
        listed = nowListed;
        chosen = nowChosen;
        replayed = nowReplayed;
    }

    void finish(Workpaper found) {
        workpaper = found;
    }

    void fail(String why) {
        failure = why;
    }
}
