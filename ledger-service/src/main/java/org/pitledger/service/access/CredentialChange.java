package org.pitledger.service.access;

import java.time.Instant;
import org.pitledger.schemas.events.AccessFact;

/** A credential's new state, and the event that records the change in the log. */
record CredentialChange(Credential state, AccessFact fact) {
    static CredentialChange revoking(Credential.OfToken stored, Instant now) {
        return new CredentialChange(
                new Credential.OfToken(stored.token().revoked(now), stored.secretHash()),
                new AccessFact.TokenRevoked(stored.token().id()));
    }
}
