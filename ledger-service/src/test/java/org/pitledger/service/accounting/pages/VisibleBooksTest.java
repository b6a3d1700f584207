package org.pitledger.service.accounting.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;

class VisibleBooksTest {
    @Test
    void aRoomWithRoundsAndNoShiftsOpensOnItsLastDayOfPlay() {
        try (TestLedger ledger = TestLedger.fresh()) {
            ledger.record(Hands.round("R1").at("2021-01-05T20:00:00-08:00").events());

            assertThat(ledger.people()
                            .signedIn(Role.ACCOUNTING)
                            .get("/accounting/tables")
                            .text())
                    .contains("value=\"2020-12-30\"", "value=\"2021-01-05\"");
        }
    }
}
