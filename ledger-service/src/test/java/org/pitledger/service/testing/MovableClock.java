package org.pitledger.service.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicReference;
import org.pitledger.service.platform.nodes.MonotonicClock;
import org.springframework.context.annotation.Primary;

/** Add this class to a fresh ledger, and a test can skip ahead in that ledger's time, or set its clock wrong. */
@Primary
public class MovableClock extends Clock implements MonotonicClock {
    private final AtomicReference<Duration> ahead = new AtomicReference<>(Duration.ZERO);
    private volatile Duration error = Duration.ZERO;

    public void skip(Duration time) {
        ahead.updateAndGet(time::plus);
    }

    /** Makes the time of day fast by this much, though no time passes. Zero puts it right. */
    public void setFastBy(Duration time) {
        error = time;
    }

    @Override
    public Duration elapsed() {
        return ahead.get().plusNanos(System.nanoTime());
    }

    @Override
    public Instant instant() {
        return Clock.systemUTC().instant().plus(ahead.get()).plus(error);
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.offset(Clock.system(zone), ahead.get().plus(error));
    }
}
