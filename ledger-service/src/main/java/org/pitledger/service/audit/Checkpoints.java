package org.pitledger.service.audit;

import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.service.log.projections.LogFollower;
import org.pitledger.service.log.tree.CheckpointSigner;
import org.pitledger.service.log.tree.KeptCheckpoint;
import org.pitledger.service.log.tree.LogKey;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.storage.StartFailure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** The newest checkpoint and the key that checks it. */
@Component
public class Checkpoints implements LogFollower {
    private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);

    private final CheckpointSigner signer;
    private final LogKey key;
    private volatile @Nullable String lastError;

    Checkpoints(CheckpointSigner signer, LogKey key) {
        this.signer = signer;
        this.key = key;
    }

    /** A checkpoint of all that is committed by now; from a halted ledger or a trial, the last one that it signed. */
    public KeptCheckpoint current() {
        try {
            signer.catchUp();
        } catch (UncheckedIOException | StartFailure e) {
            throw RequestRefused.unavailable(
                    "No checkpoint can be kept in the ledger's data folder; its health says why.");
        }
        return signer.newest().orElseThrow(() -> RequestRefused.unavailable("No checkpoint has been signed yet."));
    }

    public VerifierKey key() {
        return key.verifierKey();
    }

    @Override
    public long behind(long size) {
        return Math.max(0, size - signedSize());
    }

    long signedSize() {
        return signer.newest().map(kept -> kept.checkpoint().size()).orElse(0L);
    }

    /** Why the last attempt to sign failed, where the fault is the data folder's. */
    Optional<String> lastError() {
        return Optional.ofNullable(lastError);
    }

    void catchUp() {
        try {
            signer.catchUp();
            lastError = null;
        } catch (DataAccessException | TransactionException outage) {
            LOG.debug("No checkpoint can be signed now; the database's health shows why.", outage);
        } catch (UncheckedIOException | StartFailure e) {
            if (lastError == null) {
                LOG.error("No checkpoint can be kept in the data folder: {}", e.getMessage());
            }
            lastError = "No checkpoint can be kept in the data folder: " + e.getMessage();
        }
    }
}
