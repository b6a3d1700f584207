package org.pitledger.service.audit;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.pitledger.service.log.LogGrowth;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Signs soon after each append, on a thread that no other work can hold up. */
@Component
class SigningLoop implements InitializingBean, SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(SigningLoop.class);

    /** Each checkpoint costs a write to disk, which a busy log should not wait behind. */
    private static final Duration INTERVAL = Duration.ofMillis(150);

    /** How soon another node's append, or a change behind the ledger's back, is noticed. */
    private static final Duration POLL = Duration.ofMillis(200);

    private final Checkpoints checkpoints;
    private final LogGrowth growth;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "signer"));
    private volatile boolean running;

    SigningLoop(Checkpoints checkpoints, LogGrowth growth) {
        this.checkpoints = checkpoints;
        this.growth = growth;
    }

    /** Runs first: whatever appends during start-up must already know whether the ledger has halted. */
    @Override
    public void afterPropertiesSet() {
        checkpoints.catchUp();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The task catches what it throws.
    public void start() {
        running = true;
        thread.scheduleWithFixedDelay(this::signNext, 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void stop() {
        running = false;
        thread.shutdown();
        checkpoints.catchUp();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Stops after all that can append, so that the last checkpoint covers the last entry. */
    @Override
    public int getPhase() {
        return -1;
    }

    private void signNext() {
        try {
            growth.awaitBeyond(checkpoints.signedSize(), POLL);
            if (running) {
                checkpoints.catchUp();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            LOG.error("Signing failed unexpectedly, and will be tried again.", e);
        }
    }
}
