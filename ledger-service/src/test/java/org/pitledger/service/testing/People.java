package org.pitledger.service.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.access.Tokens;
import org.pitledger.service.access.Users;
import org.pitledger.service.platform.requests.Role;

/** Makes users and tokens for a test. Each call gives a new person. */
public record People(TestLedger ledger) {
    public static final String PASSWORD = "three kings beat twos";

    /** The id of a new user, who signs in with {@link #PASSWORD}. */
    public String user(Role... roles) {
        String id = Hands.newId("sim-user");
        return ledger.bean(Users.class)
                .add(id, id, Set.of(roles), PASSWORD, OwnerToken.OWNER)
                .id();
    }

    /** The HTTP interface as a new person with this role. */
    public Api api(Role role) {
        return apiOf(user(role), role);
    }

    /** The HTTP interface with a new token that counts as this user. */
    public Api apiOf(String user, Role role) {
        var request = new Tokens.Request("test", role, List.of(), user, null);
        return ledger.as(
                ledger.bean(Tokens.class).issue(request, OwnerToken.OWNER).secret());
    }

    /** A new person with these roles, signed in to the console. */
    public Visitor signedIn(Role... roles) {
        Visitor visitor = new Visitor(ledger.address());
        assertThat(visitor.signIn(user(roles), PASSWORD)).isEqualTo("/");
        return visitor;
    }
}
