package org.pitledger.benchmarks;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundOpened;

/** How long the ledger takes to answer one reader, about rounds from anywhere in its log. */
record ReadTimes(RunningLedger ledger, SimulatedRequests feed, Scoreboard scores) {
    private static final int WARM_UP = 200;
    private static final int READS = 1_000;

    /** Gives each read's p99 in milliseconds, compared with that on a smaller log where there is one. */
    Map<String, Double> measure(Map<String, Double> onSmallerLog) throws Exception {
        Map<String, Double> times = new LinkedHashMap<>();
        times.put("a round", p99(opening -> "/rounds/" + opening.stream()));
        times.put("a search page", p99(ReadTimes::search));
        times.put("an evidence file", p99(opening -> "/rounds/" + opening.stream() + "/evidence"));
        for (String report : List.of("wager-hold", "table-pnl")) {
            // A longer log has more days in its year, and so more to report. Every log has the first three.
            times.put("a year's " + report, p99(opening -> forDays(report, 365)));
            times.put("three days' " + report, p99(opening -> forDays(report, 3)));
        }
        scores.note("gaming days in the log", feed.days());
        times.forEach((read, time) -> {
            scores.atMost("ms for " + read + ", p99", time, 100);
            Double earlier = onSmallerLog.get(read);
            if (earlier != null) {
                scores.atMost("  times as long as at the first size", time / earlier, 2);
            }
        });
        return times;
    }

    private double p99(Function<Event, String> route) throws Exception {
        var random = new Random(ledger.size());
        double[] times = new double[READS];
        for (int read = -WARM_UP; read < READS; read++) {
            String asked = route.apply(feed.anyOpening(random));
            double seconds = Stopwatch.seconds(() -> ledger.get(asked));
            if (read >= 0) {
                times[read] = 1_000 * seconds;
            }
        }
        return Stopwatch.percentile(times, 0.99);
    }

    private static String search(Event opening) {
        return "/rounds?table=" + ((RoundOpened) opening.fact()).table() + "&to="
                + opening.at().toLocalDate();
    }

    private static String forDays(String report, int days) {
        LocalDate from = SimulatedRequests.FIRST_DAY;
        return "/reports/" + report + "?from=" + from + "&to=" + from.plusDays(days - 1L);
    }
}
