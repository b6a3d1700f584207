package org.pitledger.service.accounting.signoff;

import static org.pitledger.service.testing.Refusals.refusedAs;

import java.math.BigInteger;
import java.time.LocalDate;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.AccountingFact.DaySigned;
import org.pitledger.schemas.events.AccountingFact.DayTotals;
import org.pitledger.service.accounting.signoff.SignOffAggregate.Sign;

class SignOffAggregateTest {

    private static final BigInteger NIL = BigInteger.ZERO;
    private static final DaySigned SIGNED = new DaySigned(
            LocalDate.of(2026, 3, 8),
            40,
            new DayTotals(0, 0, NIL, NIL, NIL, NIL, NIL, NIL, NIL, NIL, NIL, NIL, NIL, 0, NIL, NIL, NIL));

    private final AggregateTestFixture<SignOffAggregate> fixture = new AggregateTestFixture<>(SignOffAggregate.class);

    @Test
    void aDayIsSigned() {
        fixture.givenNoPriorActivity().when(new Sign(SIGNED, 0)).expectEvents(SIGNED);
    }

    @Test
    void aSigningThatStandsIsNotRepeated() {
        fixture.given(SIGNED)
                .when(new Sign(SIGNED, 0))
                .expectException(refusedAs("already-signed"))
                .expectNoEvents();
    }

    @Test
    void aDayIsSignedAgainAfterALateChange() {
        fixture.given(SIGNED).when(new Sign(SIGNED, 1)).expectEvents(SIGNED);
    }
}
