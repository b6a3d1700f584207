package org.pitledger.service.accounting.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.WagerSettled;
import org.pitledger.service.testing.ApprovedCorrections;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class CorrectedReportsTest {
    private final TestLedger ledger = TestLedger.shared();
    private final String table = Hands.newId("T");
    private final String round = table + "-round";

    @Test
    void anAmendmentRestatesItsDayWithTheOriginalFiguresBesideIt() {
        List<Event> events = overpaid("2014-03-01T21:00:00-08:00");

        new ApprovedCorrections(ledger, round).replacing(events.get(9), new WagerSettled(3, "ante", 0));

        JsonNode report = report("table-pnl");
        assertThat(report.at("/rows/0/day").asString()).isEqualTo("2014-03-01");
        assertThat(report.at("/rows/0/recordedWinCents").asLong()).isEqualTo(-30_00);
        assertThat(report.at("/corrections/0/originalCents").asLong()).isEqualTo(-40_00);
        assertThat(ledger.owner()
                        .get("/reports/corrections?format=csv&table=" + table)
                        .text())
                .contains(",recorded-win,-40.00,-30.00,10.00,mispaid,correct,'=mistyped,proposer,approver,");
    }

    @Test
    void anAdjustmentLandsInItsShiftOrAtTheCageAndIsALateChangeThere() {
        overpaid("2014-03-02T21:00:00-08:00");
        shift("2014-03-03T18:00:00-08:00", "2014-03-03T23:00:00-08:00", 10_004_00);
        ledger.owner().post("/days/2014-03-03/sign-off").ok();

        new ApprovedCorrections(ledger, round)
                .paying(-4_00, table, "2014-03-03", table)
                .paying(-6_00, null, "2014-03-04", table);

        JsonNode report = report("drop-and-hold");
        assertThat(report.at("/rows/0/recordedWinCents").asLong()).isEqualTo(4_00);
        assertThat(report.at("/rows/0/dealerErrorCents").asLong()).isEqualTo(4_00);
        assertThat(report.at("/rows/0/findings")).isEmpty();
        assertThat(report.path("corrections").findValuesAsString("changeCents")).containsExactly("400", "600");
        assertThat(report.path("reconcilingLines").findValuesAsString("kind"))
                .containsExactly("rounds-in-no-shift", "adjustments", "cage-adjustments");
        assertThat(report("table-pnl").path("rows").findValuesAsString("recordedWinCents"))
                .containsExactly("-4000");
        assertThat(lateStreams("2014-03-03")).containsExactly(round);
    }

    @Test
    void aLateRoundOfTheNextDayIsALateChangeToTheDayOfItsShift() {
        shift("2014-03-05T22:00:00-08:00", "2014-03-06T08:00:00-08:00", 9_960_00);
        ledger.owner().post("/days/2014-03-05/sign-off").ok();

        overpaid("2014-03-06T07:00:00-08:00");

        assertThat(lateStreams("2014-03-05")).containsExactly(round);
    }

    private List<Event> overpaid(String at) {
        List<Event> events = Hands.round(round).table(table).at(at).overpaid().events();
        ledger.record(events);
        return events;
    }

    private void shift(String from, String until, long closerCents) {
        ledger.record(Shifts.open(table, table, from)
                .close(until, closerCents)
                .drop(0)
                .events());
    }

    private JsonNode report(String name) {
        return ledger.owner().get("/reports/" + name + "?table=" + table).ok();
    }

    private List<String> lateStreams(String day) {
        return ledger.owner()
                .get("/reports/sign-offs?from=" + day + "&to=" + day)
                .ok()
                .at("/rows/0/lateStreams")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }
}
