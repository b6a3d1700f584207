package org.pitledger.service.app.meters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.TestLedger;

class MetersTest {
    private final TestLedger ledger = TestLedger.shared();

    @Test
    void anOverpaidAnteShowsOnceHoweverItsRoundArrives() {
        Meters before = settled();
        List<Event> round = Hands.round(Hands.newId("metered")).overpaid().events();

        ledger.record(round.subList(0, 10));
        ledger.record(round);
        ledger.owner().sendLines("{}").problem(400, "invalid-event");

        Meters after = settled();
        assertThat(rise(before, after, "pitledger_events_total{result=\"accepted\"}"))
                .isEqualTo(13);
        assertThat(rise(before, after, "pitledger_events_total{result=\"duplicate\"}"))
                .isEqualTo(10);
        assertThat(rise(before, after, "pitledger_append_seconds_count")).isEqualTo(2);
        assertThat(rise(before, after, "pitledger_refusals_total{code=\"invalid-event\"}"))
                .isEqualTo(1);
        assertThat(rise(before, after, "pitledger_rounds{verdict=\"mispaid\"}")).isEqualTo(1);
        assertThat(rise(before, after, "pitledger_rounds{verdict=\"incomplete\"}"))
                .isZero();
        assertThat(rise(before, after, "pitledger_mispaid_cents{direction=\"overpaid\"}"))
                .isEqualTo(10_00);
        assertThat(rise(before, after, "pitledger_mispaid_cents{direction=\"underpaid\"}"))
                .isZero();
        assertThat(after.get("pitledger_nodes")).isEqualTo(1);
    }

    private Meters settled() {
        ledger.awaitCurrent();
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> Meters.of(ledger.owner()),
                        meters -> meters.get("pitledger_log_entries") == ledger.size()
                                && meters.get("pitledger_projection_lag_entries{projection=\"verdicts\"}") == 0
                                && meters.get("pitledger_checkpoint_age_seconds") == 0);
    }

    private static double rise(Meters before, Meters after, String series) {
        return after.get(series) - before.get(series);
    }
}
