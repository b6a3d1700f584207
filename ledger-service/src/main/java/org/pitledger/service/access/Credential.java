package org.pitledger.service.access;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.storage.RandomSecrets;

/** A user or token with what proves it, as it is stored. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Credential.OfUser.class, name = "user"),
    @JsonSubTypes.Type(value = Credential.OfToken.class, name = "token")
})
sealed interface Credential {

    /** A session holds the {@code stamp} that it began with, and ends when that changes. */
    record OfUser(User user, @Nullable String passwordHash, String stamp) implements Credential {
        static OfUser withNoSessions(User user, @Nullable String passwordHash) {
            return new OfUser(user, passwordHash, RandomSecrets.ofBytes(12));
        }

        OfUser with(User changed) {
            return new OfUser(changed, passwordHash, stamp);
        }
    }

    record OfToken(Token token, String secretHash) implements Credential {}
}
