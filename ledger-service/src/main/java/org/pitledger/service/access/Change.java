package org.pitledger.service.access;

import java.time.Instant;
import org.pitledger.schemas.events.AccessFact;

/** A credential's new state, and what the log is told of it. */
record Change(Credential state, AccessFact fact) {
    static Change revoking(Credential.OfToken stored, Instant now) {
        return new Change(
                new Credential.OfToken(stored.token().revoked(now), stored.secretHash()),
                new AccessFact.TokenRevoked(stored.token().id()));
    }
}
