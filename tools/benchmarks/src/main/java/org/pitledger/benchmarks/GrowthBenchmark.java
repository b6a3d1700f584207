package org.pitledger.benchmarks;

import java.util.List;
import java.util.Map;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.pitledger.service.platform.storage.EmbeddedPostgres;

/** Grows one ledger to each size in turn, and measures it there. Later sizes are compared with the first. */
record GrowthBenchmark(RunningLedger ledger, PlainSql database, SimulatedRequests simulated, Scoreboard scores) {
    private static final int EVENTS_PER_BATCH = 100_000;

    static void run(Programs programs, Scoreboard scores, List<Long> sizes) throws Exception {
        DataFolder folder = DataFolder.at(programs.scratch().resolve("database"));
        try (EmbeddedPostgres server = EmbeddedPostgres.start(folder)) {
            DatabaseLogins logins = DatabaseLogins.provide(server.superuser(), "ledger", folder);
            try (var ledger = new RunningLedger(programs, logins);
                    var database = new PlainSql(logins.migrator())) {
                new GrowthBenchmark(ledger, database, new SimulatedRequests(), scores).runAt(sizes, server.superuser());
            }
        }
    }

    private void runAt(List<Long> sizes, DatabaseLogin spareDatabase) throws Exception {
        var appends = new AppendBenchmark(ledger, simulated, spareDatabase, scores);
        Map<String, Double> firstTimes = Map.of();
        double firstRate = 0;
        for (long size : sizes) {
            growTo(size - AppendBenchmark.BATCHED_EVENTS);
            scores.heading("At %,d entries, in a heap of 512 MB, with the projections and the tree running"
                    .formatted(ledger.size() + AppendBenchmark.BATCHED_EVENTS));
            double rate = appends.ofBatches();
            boolean isFirst = firstTimes.isEmpty();
            if (!isFirst) {
                scores.compare("  the same, beside the first size", rate, firstRate, 0.8);
            }
            scores.note("bytes on disk for each event", (double) database.bytesOnDisk() / ledger.size());
            try (var server = new PlainSql(spareDatabase)) {
                server.checkpoint();
            }
            Map<String, Double> times = new ReadTimes(ledger, simulated, scores).measure(firstTimes);
            scores.atMost("ms from a round's end to its verdict, p99", new VerdictDelay(ledger).p99(simulated), 1_000);
            if (isFirst) {
                firstTimes = times;
                firstRate = rate;
                appends.ofRounds();
            }
            compareWithCursor("entries audited a second in 1 GB", ledger::audit);
            compareWithCursor("entries rebuilt a second", ledger::rebuild);
        }
    }

    private void compareWithCursor(String what, Stopwatch.Work overTheWholeLog) throws Exception {
        ledger.awaitCaughtUp();
        long size = ledger.size();
        double ours = size / Stopwatch.seconds(overTheWholeLog);
        scores.compare(
                what + ", beside a bare cursor", ours, size / Stopwatch.seconds(() -> database.readLog(false)), 0.2);
        scores.compare("  beside one set to binary", ours, size / Stopwatch.seconds(() -> database.readLog(true)), 0.2);
    }

    private void growTo(long size) throws Exception {
        for (long lacking = size - ledger.size(); lacking > 0; lacking -= EVENTS_PER_BATCH) {
            Senders.rate(1, simulated.batches(Math.min(lacking, EVENTS_PER_BATCH)), ledger::append);
        }
    }
}
