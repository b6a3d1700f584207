package org.pitledger.service.accounting.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.books.reports.Report;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.RoundClosed;
import org.pitledger.schemas.events.RoundFact.WagerPlaced;
import org.pitledger.schemas.events.RoundFact.WagerSettled;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

/** Whatever the ledger accepts, the books take. Recording waits for them, so it fails if they stall. */
class ExtremeFiguresTest {
    private static final long MAX_CENTS = EventLimits.AMOUNT_CENTS;

    private final TestLedger ledger = TestLedger.shared();
    private final String table = Hands.newId("T");

    @Test
    void sumsTooLargeForALongAreKeptExactly() {
        List<Event> round =
                new ArrayList<>(Hands.round(table).table(table).events().subList(0, 1));
        while (round.size() <= 1_000) {
            Fact fact = round.size() == 1_000
                    ? new RoundClosed()
                    : round.size() % 2 == 0
                            ? new WagerSettled(1, "ante", 100_000_000_000L)
                            : new WagerPlaced(1, "ante", 100_000_000, null);
            round.add(new Event(table, round.size(), round.get(0).at(), fact));
        }
        ledger.record(round);

        JsonNode main =
                ledger.owner().get("/reports/wager-hold?table=" + table).ok().at("/rows/1");

        // The square of this stake, which the variance needs, is past 2^63.
        assertThat(main.path("handleCents").asLong()).isEqualTo(50_000_000_000L);
        assertThat(main.path("recordedWinCents").asLong()).isEqualTo(-49_900_000_000_000L);
        assertThat(main.path("z").asDouble()).isLessThan(-50);
    }

    @Test
    void shiftsAndRoundsAtEveryLimitReachEveryReportInEveryFormat() {
        String first = "2000-01-01T00:00:00+14:00";
        String last = "2099-12-31T23:59:59.999999999-12:00";
        Shifts century = Shifts.open(table + "-century", table, first);
        for (long slip : new long[] {(1L << 53) - 4, (1L << 53) - 1, (1L << 53) - 1}) {
            century.then(new FillIssued(slip, MAX_CENTS))
                    .then(new CreditIssued(null, 0))
                    .then(new BuyInRecorded(MAX_CENTS, null));
        }
        ledger.record(century.close(last, 0).drop(1).events());
        ledger.record(Shifts.open(table + "-backwards", table, last)
                .close(first, MAX_CENTS)
                .drop(0)
                .events());
        ledger.record(Hands.round(table + "-first").table(table).at(first).events());
        ledger.record(Hands.round(table + "-last").table(table).at(last).events());

        JsonNode shifts =
                ledger.owner().get("/reports/drop-and-hold?table=" + table).ok().path("rows");

        assertThat(shifts.findValuesAsString("countedWinCents")).containsExactly("-300000999999", "99999000000");
        assertThat(shifts.findValuesAsString("rounds")).containsExactly("1", "0");
        for (Report<?> report : Report.ALL) {
            for (String format : List.of("json", "csv", "xlsx")) {
                String only = report.equals(Report.SIGN_OFFS) ? "" : "&table=" + table;
                assertThat(ledger.owner()
                                .get("/reports/" + report.id() + "?format=" + format + only)
                                .status())
                        .as("%s as %s", report.id(), format)
                        .isEqualTo(200);
            }
        }
    }
}
