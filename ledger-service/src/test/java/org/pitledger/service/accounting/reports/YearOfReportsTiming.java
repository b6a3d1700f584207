package org.pitledger.service.accounting.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pitledger.books.reports.Report;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.simulator.Floor;

/**
 * Measures a year's reports for the manual; it runs only when asked for by name. Reports read daily totals, so one busy
 * round in each shift fills as many rows as a full floor would.
 */
class YearOfReportsTiming {
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);
    private static final int DAYS = 365;
    private static final int TABLES = 15;
    private static final int TRIES = 11;

    private long fills;
    private long credits;

    @Test
    void aYearAtFifteenTables() throws Exception {
        Collection<List<Event>> oneDay = oneDay();
        List<Event> events = new ArrayList<>();
        try (TestLedger ledger = TestLedger.fresh()) {
            for (int day = 0; day < DAYS; day++) {
                for (List<Event> stream : oneDay) {
                    events.addAll(repeated(stream, day));
                }
                if (events.size() > 20_000 || day == DAYS - 1) {
                    ledger.record(events);
                    events.clear();
                }
            }
            for (int day = 0; day < DAYS; day++) {
                ledger.owner()
                        .post("/days/" + FIRST_DAY.plusDays(day) + "/sign-off")
                        .ok();
            }
            System.out.printf("%,d entries, %d rounds and shifts a day%n", ledger.size(), oneDay.size());
            for (Report<?> report : Report.ALL) {
                time(ledger, report.id() + "?from=2025-01-01&to=2025-12-31");
            }
            time(ledger, "master-game-report?day=2025-12-31");
            time(ledger, "drop-and-hold?format=xlsx");
        }
    }

    private static void time(TestLedger ledger, String report) throws Exception {
        HttpClient client = HttpClient.newHttpClient();
        HttpRequest request = HttpRequest.newBuilder(URI.create(ledger.address() + "/api/v1/reports/" + report))
                .header("Authorization", "Bearer " + ledger.ownerToken())
                .build();
        long[] millis = new long[TRIES];
        int bytes = 0;
        for (int i = 0; i < TRIES; i++) {
            long start = System.nanoTime();
            HttpResponse<byte[]> answer = client.send(request, HttpResponse.BodyHandlers.ofByteArray());
            millis[i] = (System.nanoTime() - start) / 1_000_000;
            bytes = answer.body().length;
            assertThat(answer.statusCode()).isEqualTo(200);
        }
        System.out.printf(
                "%-50s %,11d bytes, ms: %s%n",
                report, bytes, Arrays.toString(Arrays.stream(millis).sorted().toArray()));
    }

    /** A simulated day's shifts without their buy-ins, and each table's longest round of each eight hours. */
    private static Collection<List<Event>> oneDay() {
        Map<String, List<Event>> streams = Floor.seeded(1)
                .withTables(TABLES)
                .startingOn(FIRST_DAY)
                .days(1)
                .filter(event -> !(event.fact() instanceof BuyInRecorded))
                .collect(Collectors.groupingBy(Event::stream, TreeMap::new, Collectors.toList()));
        Map<String, List<Event>> kept = new TreeMap<>();
        streams.forEach((name, events) -> kept.merge(
                events.get(0).fact() instanceof RoundOpened round
                        ? round.table() + " " + events.get(0).at().minusHours(6).getHour() / 8
                        : name,
                events,
                (one, other) -> one.size() < other.size() ? other : one));
        return kept.values();
    }

    private List<Event> repeated(List<Event> stream, int days) {
        List<Event> copy = new ArrayList<>();
        for (Event event : stream) {
            copy.add(new Event(
                    event.stream() + "." + days,
                    copy.size(),
                    event.at().atZoneSameInstant(Floor.ZONE).plusDays(days).toOffsetDateTime(),
                    repeated(event.fact(), days)));
        }
        return copy;
    }

    private Fact repeated(Fact fact, int days) {
        if (fact instanceof FillIssued fill) {
            return new FillIssued(++fills, fill.amountCents());
        } else if (fact instanceof CreditIssued credit) {
            return new CreditIssued(++credits, credit.amountCents());
        }
        return fact instanceof ShiftOpened shift
                ? new ShiftOpened(
                        shift.table(),
                        shift.game(),
                        shift.shift(),
                        FIRST_DAY.plusDays(days),
                        shift.openerCents(),
                        shift.allHands())
                : fact;
    }
}
