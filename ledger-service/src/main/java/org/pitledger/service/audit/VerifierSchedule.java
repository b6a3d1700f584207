package org.pitledger.service.audit;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.log.ActivityLog;
import org.pitledger.service.log.tree.BackgroundVerifier;
import org.pitledger.service.platform.requests.RequestRefused;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Runs the background verifier, and appends {@code HaltLifted} when a full pass finds no fault. */
@Component
class VerifierSchedule {
    private static final Logger LOG = LoggerFactory.getLogger(VerifierSchedule.class);

    private final BackgroundVerifier verifier;
    private final ActivityLog activity;
    private @Nullable String unrecorded;

    VerifierSchedule(BackgroundVerifier verifier, ActivityLog activity) {
        this.verifier = verifier;
        this.activity = activity;
    }

    @Scheduled(fixedDelay = 1_000)
    synchronized void step() throws IOException {
        try {
            verifier.step().ifPresent(halt -> unrecorded = halt);
            if (unrecorded != null) {
                activity.liftedHalt(unrecorded);
                unrecorded = null;
                LOG.warn("Every entry is as it was signed once more, so the ledger goes on.");
            }
        } catch (DataAccessException | TransactionException | RequestRefused retryLater) {
            LOG.debug("The background verifier must wait; health shows why.", retryLater);
        }
    }
}
