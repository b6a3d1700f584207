package org.pitledger.replay.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that must be made when exactly so many entries have been read. */
final class ScheduledChecks {
    private final Map<Long, List<Runnable>> checks = new HashMap<>();

    void at(long size, Runnable check) {
        checks.computeIfAbsent(size, any -> new ArrayList<>()).add(check);
    }

    void reach(long size) {
        List<Runnable> due = checks.remove(size);
        if (due != null) {
            due.forEach(Runnable::run);
        }
    }
}
