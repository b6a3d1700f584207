package org.pitledger.service.log;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Wakes the log's followers as soon as any node commits, so that they need not poll fast. */
@Component
public class LogGrowth {

    private long knownSize;

    synchronized void reached(long size) {
        knownSize = Math.max(knownSize, size);
        notifyAll();
    }

    /** A follower that then finds nothing to read waits beyond this, or a forged or rewound head would keep it spinning. */
    public synchronized long knownSize() {
        return knownSize;
    }

    /** Returns once the log is known to be longer than {@code size}, or the time is up. */
    public synchronized void awaitBeyond(long size, Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        for (long left = timeout.toNanos(); knownSize <= size && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }
}
