package org.pitledger.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.testing.TestLedger;

/** The limits of docs/limits.md that the routes enforce, rather than a reader with tests of its own. */
class LimitsIT {
    @ParameterizedTest
    @CsvSource({"/tokens, 65536, 64 KiB", "/disputes, 65536, 64 KiB", "/sheets, 8388608, 8 MiB"})
    void aBodyOneBytePastItsLimitIsRefused(String route, int maxBytes, String limit) {
        var refusal = TestLedger.shared()
                .owner()
                .unchecked("POST", "/api/v1" + route, "application/json", new byte[maxBytes + 1]);

        assertThat(refusal.problem(413, "too-large").path("detail").asString()).contains(limit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/rounds", "/accounts/rounds", "/exceptions", "/disputes", "/corrections", "/patterns/pairs"})
    void aPageHasAThousandRowsAtMost(String route) {
        TestLedger.shared().owner().get(route + "?limit=1001").problem(400, "invalid-parameter");
    }

    @Test
    void aPageOfTheLogIsCutToFourThousandEntries() {
        var at = OffsetDateTime.parse("2026-03-07T21:14:05Z");
        List<Event> shift = new ArrayList<>();
        shift.add(new Event("S1", 0, at, new ShiftOpened("T1", "blackjack", "day", null, 0, false)));
        while (shift.size() <= 4_000) {
            shift.add(new Event("S1", shift.size(), at, new BuyInRecorded(100, null)));
        }
        try (TestLedger ledger = TestLedger.fresh()) {
            ledger.owner().send(shift).ok();

            assertThat(ledger.owner().get("/log/entries?count=1000000").text()).hasLineCount(4_000);
        }
    }
}
