package org.pitledger.service.recording.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class GamingDayTest {
    private static final String ROUTE = "/settings/gaming-day";

    private final TestLedger ledger = TestLedger.shared();
    private final Api owner = ledger.owner();

    /** In the last days of 2099, and undone from the same day on, so that no other test's rounds move. */
    @Test
    void aChangeHoldsFromItsDayAndLeavesEarlierRoundsWhereTheyWere() {
        String earlier = Hands.newId("day");
        String later = Hands.newId("day");
        ledger.record(Hands.round(earlier).at("2099-12-20T05:00:00-08:00").events());

        JsonNode settings = owner.post(ROUTE, setting("America/Los_Angeles", "04:00", "2099-12-25"))
                .ok();
        try {
            ledger.record(Hands.round(later).at("2099-12-27T05:00:00-08:00").events());
            assertThat(settings.at("/rows/1/dayStarts").asString()).isEqualTo("04:00");
            assertThat(dayOf(earlier)).isEqualTo("2099-12-19");
            assertThat(dayOf(later)).isEqualTo("2099-12-27");
            assertThat(owner.get("/rounds?from=2099-12-27&to=2099-12-27").text())
                    .contains(later);
        } finally {
            owner.post(ROUTE, setting("America/Los_Angeles", "06:00", "2099-12-25"))
                    .ok();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "America/Los_Angeles, 04:00, 2020-01-01, fromDay",
        "America/Los_Angeles, 04:00, 2100-01-01, fromDay",
        "America/Los_Angeles, 04:00, tomorrow, fromDay",
        "America/Los_Angeles, 04:00:30, 2099-12-25, dayStarts",
        "Las Vegas, 04:00, 2099-12-25, zone"
    })
    void aBadChangeNamesItsFieldAndRecordsNothing(String zone, String dayStarts, String fromDay, String field) {
        long size = ledger.size();

        JsonNode problem = owner.post(ROUTE, setting(zone, dayStarts, fromDay)).problem(400, "invalid-parameter");
        assertThat(problem.get("field").asString()).isEqualTo(field);
        assertThat(ledger.size()).isEqualTo(size);
    }

    private String dayOf(String round) {
        return owner.get("/rounds/" + round).ok().get("day").asString();
    }

    private static String setting(String zone, String dayStarts, String fromDay) {
        return "{\"zone\":\"%s\",\"dayStarts\":\"%s\",\"fromDay\":\"%s\"}".formatted(zone, dayStarts, fromDay);
    }
}
