package org.pitledger.service.access;

import static org.pitledger.service.testing.Refusals.refusedAs;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.AccessFact.TokenIssued;
import org.pitledger.schemas.events.AccessFact.TokenRevoked;
import org.pitledger.schemas.events.AccessFact.UserAdded;
import org.pitledger.schemas.events.AccessFact.UserDisabled;
import org.pitledger.schemas.events.AccessFact.UserEnabled;
import org.pitledger.service.access.AccessAggregate.AddUser;
import org.pitledger.service.access.AccessAggregate.ChangeUser;
import org.pitledger.service.access.AccessAggregate.IssueToken;
import org.pitledger.service.access.AccessAggregate.RevokeToken;
import org.pitledger.service.access.AccessAggregate.UserChange;
import org.pitledger.service.access.Credential.OfToken;
import org.pitledger.service.access.Credential.OfUser;
import org.pitledger.service.platform.requests.Role;

class AccessAggregateTest {

    private static final Instant NOW = Instant.parse("2026-03-08T20:00:00Z");
    private static final User ANN = new User("ann", "Ann", Set.of(Role.ACCOUNTING), User.SignIn.PASSWORD, true);
    private static final OfUser STORED = OfUser.withNoSessions(ANN, "hash");
    private static final CredentialSnapshot KNOWN =
            CredentialSnapshot.EMPTY.after(List.of(STORED, token("token-1", Role.ACCOUNTING)), "seal");

    private final AggregateTestFixture<AccessAggregate> fixture = new AggregateTestFixture<>(AccessAggregate.class);

    @Test
    void aUserIsAddedWithoutNameOrPassword() {
        fixture.givenNoPriorActivity()
                .when(new AddUser(CredentialSnapshot.EMPTY, ANN, "hash"))
                .expectEvents(new UserAdded("ann", List.of("accounting"), "password"));
    }

    @Test
    void anIdIsUsedOnce() {
        fixture.givenNoPriorActivity()
                .when(new AddUser(KNOWN, ANN, "hash"))
                .expectException(refusedAs("conflict"))
                .expectNoEvents();
    }

    @Test
    void disablingAUserRevokesTheirTokens() {
        var disabled = new UserChange(STORED.with(ANN.withEnabled(false)), new UserDisabled("ann"));
        fixture.givenNoPriorActivity()
                .when(new ChangeUser(KNOWN, disabled, NOW))
                .expectEvents(new UserDisabled("ann"), new TokenRevoked("token-1"));
    }

    @Test
    void aChangeThatChangesNothingStoresNothing() {
        fixture.given(new UserEnabled("ann"))
                .when(new ChangeUser(KNOWN, new UserChange(STORED, new UserEnabled("ann")), NOW))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    @Test
    void aTokenNeedsAUserWithItsRole() {
        fixture.givenNoPriorActivity()
                .when(new IssueToken(KNOWN, token("token-2", Role.ADMIN), false))
                .expectException(refusedAs("invalid-parameter"))
                .expectNoEvents();
    }

    @Test
    void aNameInUseIsRefusedWhereItMustBeFree() {
        fixture.givenNoPriorActivity()
                .when(new IssueToken(KNOWN, token("token-2", Role.ACCOUNTING), true))
                .expectException(refusedAs("invalid-parameter"))
                .expectNoEvents();
    }

    @Test
    void otherwiseTwoTokensMayShareAName() {
        fixture.givenNoPriorActivity()
                .when(new IssueToken(KNOWN, token("token-2", Role.ACCOUNTING), false))
                .expectEvents(new TokenIssued("token-2", "accounting", "ann", List.of(), null));
    }

    @Test
    void revokingAgainStoresNothing() {
        var revoked = new OfToken(token("token-1", Role.ACCOUNTING).token().revoked(NOW), "hash");
        fixture.given(new TokenRevoked("token-1"))
                .when(new RevokeToken(revoked, NOW))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    private static OfToken token(String id, Role role) {
        return new OfToken(
                new Token(id, "Night audit", role, List.of(), "ann", "ann", NOW, null, null), "hash of " + id);
    }
}
