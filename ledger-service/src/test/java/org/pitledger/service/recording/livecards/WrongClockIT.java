package org.pitledger.service.recording.livecards;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.service.log.RecordingTimes;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.MovableClock;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class WrongClockIT {
    private static final TestLedger LEDGER = TestLedger.fresh(Map.of(), MovableClock.class);

    private final MovableClock clock = LEDGER.bean(MovableClock.class);
    private final RecordingTimes times = LEDGER.bean(RecordingTimes.class);
    private final String id = Hands.newId("abandoned");

    @AfterAll
    static void stop() {
        LEDGER.close();
    }

    @ParameterizedTest(name = "dealt with the clock {0} fast, and read with it {1} fast")
    @CsvSource({"P2D, P0D", "-P2D, P0D", "P0D, P2D", "P0D, -P2D", "PT5M, P0D", "P0D, P0D"})
    void cardsAreSecretForTenMinutesWhateverTheClockSays(Duration whenDealt, Duration whenRead) {
        String feed = "/log/entries?start=" + LEDGER.size();
        times.observe();
        clock.setFastBy(whenDealt);
        LEDGER.owner().send(Hands.round(id).events().subList(0, 7)).ok();
        times.observe();
        clock.setFastBy(whenRead);

        clock.skip(Duration.ofMinutes(8));
        times.observe();
        JsonNode live = LEDGER.owner().get("/rounds/" + id).ok();
        assertThat(live.at("/events/4/cards/0").asString()).isEqualTo("??");
        assertThat(Instant.parse(live.get("secretUntil").asString()))
                .isBefore(clock.instant().plus(Duration.ofMinutes(3)));
        assertThat(LEDGER.owner().get(feed).jsonLines()).hasSize(3);

        for (Duration more : new Duration[] {Duration.ofMinutes(2), Duration.ofHours(1)}) {
            clock.skip(more);
            times.observe();
            JsonNode shown = LEDGER.owner().get("/rounds/" + id).ok();
            assertThat(shown.at("/events/4/cards/0").asString()).isEqualTo("2h");
            assertThat(LEDGER.owner().get(feed).jsonLines()).hasSize(7);
        }
    }
}
