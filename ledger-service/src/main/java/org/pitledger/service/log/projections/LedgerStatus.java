package org.pitledger.service.log.projections;

import java.time.Duration;
import java.util.List;
import org.pitledger.service.log.Log;
import org.springframework.stereotype.Component;

/** How long the log is, and how far its slowest follower lags. */
@Component
public class LedgerStatus {

    private final Log log;
    private final List<LogFollower> followers;

    LedgerStatus(Log log, List<LogFollower> followers) {
        this.log = log;
        this.followers = followers;
    }

    public Status now() {
        long size = log.size();
        return new Status(
                size,
                followers.stream().mapToLong(follower -> follower.behind(size)).reduce(0, Math::max));
    }

    /** Returns once every follower has all that the log holds now; false if the time ran out first. */
    public boolean awaitCurrent(Duration timeout) throws InterruptedException {
        long size = log.size();
        long deadline = System.nanoTime() + timeout.toNanos();
        while (followers.stream().anyMatch(follower -> follower.behind(size) > 0)) {
            if (deadline - System.nanoTime() <= 0) {
                return false;
            }
            Thread.sleep(20);
        }
        return true;
    }

    public record Status(long events, long behind) {}
}
