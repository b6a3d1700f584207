package org.pitledger.service.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class SenderPermissionsTest {
    private final TestLedger ledger = TestLedger.shared();
    private final List<Event> round =
            Hands.round(Hands.newId("remit")).table("T07").events();
    private final List<Event> shift =
            Shifts.open(Hands.newId("remit"), "R7", "2002-03-07T18:00:00-08:00").events();

    @Test
    void aBoundTokenNeitherOpensNorContinuesAnotherTablesStream() {
        Api own = boundTo("T07");
        Api other = boundTo("T08");

        other.send(round).problem(403, "forbidden");
        own.send(shift).problem(403, "forbidden");
        own.send(round.subList(0, 3)).ok();
        JsonNode refusal = other.send(round.subList(3, round.size())).problem(403, "forbidden");

        assertThat(refusal.get("detail").asString()).contains("sends only for T08");
        assertThat(own.send(round).ok().get("accepted").asInt()).isEqualTo(round.size() - 3);
    }

    @Test
    void surveillanceSendsOnlyRoundsFromVideoAndAccountingOnlyShifts() {
        Api surveillance = ledger.people().api(Role.SURVEILLANCE);
        Api accounting = ledger.people().api(Role.ACCOUNTING);

        surveillance.send(round).problem(403, "forbidden");
        surveillance.send(shift).problem(403, "forbidden");
        accounting.send(round).problem(403, "forbidden");

        surveillance
                .sendLines(Hands.lines(round).replace("\"source\":\"table\"", "\"source\":\"video\""))
                .ok();
        accounting.send(shift).ok();
    }

    private Api boundTo(String table) {
        String wanted = "{\"name\":\"pit\",\"role\":\"table\",\"tables\":[\"" + table + "\"]}";
        return ledger.as(
                ledger.owner().post("/tokens", wanted).ok().get("token").asString());
    }
}
