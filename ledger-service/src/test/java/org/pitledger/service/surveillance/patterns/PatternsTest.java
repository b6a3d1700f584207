package org.pitledger.service.surveillance.patterns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EventWriter;
import org.pitledger.service.corrections.Corrections;
import org.pitledger.service.corrections.RequestedEdit;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class PatternsTest {
    private final TestLedger ledger = TestLedger.shared();
    private final Api owner = ledger.owner();
    private final String dealer = Hands.newId("D");

    @Test
    void aDealerWhoOverpaysOnePlayerIsRaisedWithTheRoundsBehindIt() {
        String day = "from=2031-05-04&to=2031-05-04";
        for (int i = 0; i < 12; i++) {
            ledger.record(Stream.of(hand("2031-05-04", "friend").overpaid(), hand("2031-05-04", "stranger"))
                    .flatMap(hand -> hand.events().stream()));
        }
        String fromVideo = Hands.lines(hand("2031-05-04", "stranger").overpaid().events());
        owner.sendLines(fromVideo.replace("\"source\":\"table\"", "\"source\":\"video\""))
                .ok();
        ledger.awaitCurrent();

        JsonNode pairs = owner.get("/patterns/pairs?" + day).ok();
        assertThat(pairs.path("pairsLookedAt").asInt()).isEqualTo(2);
        assertThat(pairs.path("rows")).hasSize(1);
        assertThat(pairs.at("/rows/0/player").asString()).isEqualTo("friend");
        assertThat(pairs.at("/rows/0/chance").asDouble()).isCloseTo(4.0 / 4096, within(1e-12));
        assertThat(pairs.at("/rows/0/raised").asBoolean()).isTrue();
        JsonNode row = owner.get("/patterns/dealers?" + day).ok().at("/rows/0");
        assertThat(row.path("errorPercent").asDouble()).isEqualTo(50);
        assertThat(row.path("netCostCents").asLong()).isEqualTo(120_00);
        String behind = "/patterns/rounds?limit=7&player=friend&dealer=" + dealer;
        String next = owner.get(behind).ok().path("next").asString();
        assertThat(owner.get(behind + "&cursor=" + next).ok().path("rows")).hasSize(5);
    }

    @Test
    void anAmendmentMovesAnErrorToTheDealerWhoMadeIt() {
        List<Event> round = hand("2031-06-04", "friend").overpaid().events();
        ledger.record(round);
        String opening = new String(EventWriter.write(round.get(0)), UTF_8).replace("\"" + dealer + "\"", "\"relief\"");
        Corrections corrections = ledger.bean(Corrections.class);
        var edit = new RequestedEdit(Edit.Action.REPLACE, 0, opening);

        String id = corrections
                .amend(round.get(0).stream(), List.of(edit), "On a break.", Caller.of("first", Role.SURVEILLANCE))
                .id();
        owner.post("/corrections/" + id + "/approve").ok();
        ledger.awaitCurrent();

        JsonNode rows = owner.get("/patterns/dealers?from=2031-06-04&to=2031-06-04")
                .ok()
                .path("rows");
        assertThat(rows).hasSize(1);
        assertThat(rows.at("/0/dealer").asString()).isEqualTo("relief");
        assertThat(rows.at("/0/mispaidRounds").asLong()).isEqualTo(1);
    }

    private Hands hand(String day, String player) {
        return Hands.round(Hands.newId("pattern")).dealer(dealer).player(player).at(day + "T20:00:00-07:00");
    }
}
