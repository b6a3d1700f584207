package org.pitledger.service.platform.overload;

import java.time.Duration;

/** How far a client is behind a pace. Waiting for it adds time, and its bytes take time off. A burst earns no credit. */
final class TransferLag {
    private final long bytesPerSecond;
    private Duration lag = Duration.ZERO;

    TransferLag(long bytesPerSecond) {
        this.bytesPerSecond = bytesPerSecond;
    }

    void add(Duration waited, long bytes) {
        Duration left = lag.plus(waited).minus(Duration.ofSeconds(bytes).dividedBy(bytesPerSecond));
        lag = left.isNegative() ? Duration.ZERO : left;
    }

    boolean exceeds(Duration limit) {
        return lag.compareTo(limit) > 0;
    }
}
