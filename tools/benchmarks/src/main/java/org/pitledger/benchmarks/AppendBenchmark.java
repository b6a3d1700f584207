package org.pitledger.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import org.pitledger.service.platform.storage.DatabaseLogin;

/** Appends beside a baseline, on one server with the same requests. They alternate and take medians, against drift. */
record AppendBenchmark(
        RunningLedger ledger, SimulatedRequests simulated, DatabaseLogin spareDatabase, Scoreboard scores) {
    private static final int RUNS = 5;
    private static final int EVENTS_PER_RUN = 100_000;
    private static final int ROUNDS_PER_RUN = 3_000;
    private static final int WARM_UP_RUNS = 3;
    private static final int CLIENTS = 8;

    /** What the benchmark of batches adds to the log. */
    static final int BATCHED_EVENTS = RUNS * EVENTS_PER_RUN;

    /** Gives the ledger's rate. The batches that grew it to this size have warmed it up. */
    double ofBatches() throws Exception {
        try (var plain = new PlainSql(spareDatabase)) {
            plain.emptyTable();
            Rates rates = runs(RUNS, 1, () -> simulated.batches(EVENTS_PER_RUN), plain::insert);
            scores.compare("events a second, 1,000 a request, beside INSERTs", rates.ours(), rates.baseline(), 1.0 / 3);
            scores.note("  the same, until every projection has caught up", rates.settled());
            return rates.ours();
        }
    }

    void ofRounds() throws Exception {
        try (var axon = new StockAxon(spareDatabase)) {
            runs(WARM_UP_RUNS, CLIENTS, () -> simulated.rounds(ROUNDS_PER_RUN), axon::store);
            Rates rates = runs(RUNS, CLIENTS, () -> simulated.rounds(ROUNDS_PER_RUN), axon::store);
            scores.compare("events a second, a round a request, beside stock Axon", rates.ours(), rates.baseline(), 1);
            scores.note("  the same, until every projection has caught up", rates.settled());
        }
    }

    private Rates runs(int count, int clients, Supplier<List<Request>> work, Senders.Store rival) throws Exception {
        double[] baseline = new double[count];
        double[] ours = new double[count];
        double[] settled = new double[count];
        for (int run = 0; run < count; run++) {
            List<Request> requests = work.get();
            ledger.awaitCaughtUp();
            baseline[run] = Senders.rate(clients, requests, rival);
            long start = System.nanoTime();
            ours[run] = Senders.rate(clients, requests, ledger::append);
            ledger.awaitCaughtUp();
            settled[run] = Request.eventsIn(requests) / Stopwatch.since(start);
        }
        return new Rates(median(ours), median(settled), median(baseline));
    }

    private static double median(double[] rates) {
        return Stopwatch.percentile(rates, 0.5);
    }

    private record Rates(double ours, double settled, double baseline) {}
}
