package org.pitledger.service.surveillance.queue;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.projections.ProjectionReader;
import org.springframework.stereotype.Component;

/** Reads the queue's tables after a short wait for them to catch up, so that people see what they have just done. */
@Component
class QueueReader {
    private static final Duration TIMEOUT = Duration.ofSeconds(1);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(10);

    private final ProjectionReader projections;
    private final Log log;

    QueueReader(ProjectionReader projections, Log log) {
        this.projections = projections;
        this.log = log;
    }

    <T> T current(LongFunction<T> queries) {
        await(() -> projections.<Long>read(QueueProjection.NAME, asOf -> asOf));
        return projections.read(QueueProjection.NAME, queries);
    }

    /** Waits until a projection covers the log as it is now, or times out, and returns its watermark. */
    long await(LongSupplier progress) {
        long size = log.size();
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        long asOf = progress.getAsLong();
        while (asOf < size && deadline - System.nanoTime() > 0) {
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
            asOf = progress.getAsLong();
        }
        return asOf;
    }
}
