package org.pitledger.service.platform.nodes;

import java.time.Duration;

/** Measures time that has passed. Setting the system's clock does not move it. */
public interface MonotonicClock {

    /** Since some fixed moment, so only differences have a meaning. */
    Duration elapsed();
}
