package org.pitledger.service.access;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.access.Credential.OfToken;
import org.pitledger.service.access.Credential.OfUser;
import org.pitledger.service.platform.requests.RequestRefused;

/**
 * The users and tokens after so many changes.
 *
 * @param seal that of the last change
 * @param users by id
 * @param tokens by the hash of the secret
 */
record CredentialSnapshot(int changes, String seal, Map<String, OfUser> users, Map<String, OfToken> tokens) {
    static final CredentialSnapshot EMPTY = new CredentialSnapshot(0, "", Map.of(), Map.of());

    CredentialSnapshot after(List<Credential> states, String lastSeal) {
        Map<String, OfUser> newUsers = new HashMap<>(users);
        Map<String, OfToken> newTokens = new HashMap<>(tokens);
        for (Credential state : states) {
            if (state instanceof OfUser user) {
                newUsers.put(user.user().id(), user);
            } else if (state instanceof OfToken token) {
                newTokens.put(token.secretHash(), token);
            }
        }
        return new CredentialSnapshot(changes + states.size(), lastSeal, Map.copyOf(newUsers), Map.copyOf(newTokens));
    }

    /** The user, or a {@code not-found} refusal. */
    OfUser user(String id) {
        OfUser user = users.get(CredentialNames.folded(id));
        if (user == null) {
            throw RequestRefused.notFound("There is no user " + Wording.quote(id) + ".");
        }
        return user;
    }
}
