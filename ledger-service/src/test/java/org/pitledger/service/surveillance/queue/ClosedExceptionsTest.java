package org.pitledger.service.surveillance.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.testing.ApprovedCorrections;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class ClosedExceptionsTest {

    private final TestLedger ledger = TestLedger.shared();
    private final String id = Hands.newId("closed");

    @Test
    void anAmendmentClosesAMispaidRoundsExceptionAndKeepsWhatItShowed() {
        List<Event> sent = Hands.round(id).table(id).overpaid().events();
        List<Event> right = Hands.round(id).table(id).events();
        Event wrong = sent.stream()
                .filter(event -> !right.contains(event))
                .findFirst()
                .orElseThrow();
        ledger.record(sent);
        String detail = get("/exceptions/" + id + ".mispaid").path("detail").asString();

        new ApprovedCorrections(ledger, id)
                .replacing(wrong, right.get(wrong.seq()).fact());

        JsonNode closed = get("/exceptions/" + id + ".mispaid");
        assertThat(closed.path("status").asString()).isEqualTo("closed");
        assertThat(closed.path("closedBecause").asString()).isEqualTo("An amendment put it right.");
        assertThat(closed.path("detail").asString()).isEqualTo(detail);
        assertThat(get("/exceptions?status=closed&table=" + id).path("rows")).containsExactly(closed);
        ledger.owner().get("/exceptions/" + id + ".irregular").problem(404, "not-found");
    }

    @Test
    void aTakenExceptionOnAMissingCountClosesOnceTheDropIsCounted() {
        Shifts shift = Shifts.open(id, id, "2012-02-01T18:00:00-08:00").close("2012-02-01T22:00:00-08:00", 9_000_00);
        ledger.record(shift.events());
        ledger.owner().post("/exceptions/" + id + ".count-missing/take", "{}").ok();
        assertThat(get("/exceptions?status=closed&table=" + id).path("rows")).isEmpty();

        ledger.record(shift.drop(1_000_00).events());

        JsonNode closed = get("/exceptions/" + id + ".count-missing");
        assertThat(closed.path("closedBecause").asString()).isEqualTo("The drop has been counted since.");
        assertThat(get("/exceptions?status=closed&table=" + id).path("rows")).containsExactly(closed);
    }

    private JsonNode get(String path) {
        return ledger.owner().get(path).ok();
    }
}
