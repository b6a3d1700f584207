package org.pitledger.benchmarks;

import java.util.List;
import java.util.Map;
import org.pitledger.service.storage.DataFolder;
import org.pitledger.service.storage.EmbeddedPostgres;
import org.pitledger.service.storage.Login;
import org.pitledger.service.storage.Roles;

/** Grows one ledger to each size in turn, and measures it there. Later sizes are held to the first. */
record LedgerTrials(RunningLedger ledger, PlainSql database, Feed feed, Scoreboard scores) {
    private static final int WARM_UP_EVENTS = 200_000;
    private static final int TIMED_EVENTS = 200_000;
    private static final int TIMED_ROUNDS = 4_000;
    private static final int CLIENTS = 8;

    static void run(Programs programs, Scoreboard scores, List<Long> sizes) throws Exception {
        DataFolder folder = DataFolder.at(programs.scratch().resolve("database"));
        try (EmbeddedPostgres server = EmbeddedPostgres.start(folder)) {
            Roles roles = Roles.provide(server.superuser(), "ledger", folder);
            try (var ledger = new RunningLedger(programs, roles);
                    var database = new PlainSql(roles.migrator())) {
                new LedgerTrials(ledger, database, new Feed(), scores).runAt(sizes, server.superuser());
            }
        }
    }

    private void runAt(List<Long> sizes, Login spareDatabase) throws Exception {
        scores.heading("Durable appends over HTTP, with the projections and the tree running; events a second");
        raceBatches(spareDatabase);
        raceRounds(spareDatabase);
        Map<String, Double> firstTimes = Map.of();
        double firstRate = 0;
        for (long size : sizes) {
            double rate = growTo(size);
            scores.heading("At %,d entries, in a heap of 512 MB".formatted(ledger.size()));
            scores.note("bytes on disk for each event", (double) database.bytesOnDisk() / ledger.size());
            Map<String, Double> times = new ReadTimes(ledger, feed, scores).measure(firstTimes);
            scores.atMost("ms from a round's end to its verdict, p99", new VerdictDelay(ledger).p99(feed), 1_000);
            if (firstTimes.isEmpty()) {
                firstTimes = times;
                firstRate = rate;
                raceCursor("entries rebuilt a second", ledger::rebuild);
            } else {
                scores.race("events appended a second, beside the first size", rate, firstRate, 0.8);
            }
            raceCursor("entries audited a second in 1 GB", ledger::audit);
        }
    }

    private void raceBatches(Login spareDatabase) throws Exception {
        List<Request> warmUp = feed.batches(WARM_UP_EVENTS);
        List<Request> timed = feed.batches(TIMED_EVENTS);
        double baseline;
        try (var plain = new PlainSql(spareDatabase)) {
            plain.createTable();
            Clients.rate(1, warmUp, plain::insert);
            baseline = Clients.rate(1, timed, plain::insert);
        }
        append(1, warmUp);
        long start = System.nanoTime();
        double ours = append(1, timed);
        double settled = TIMED_EVENTS / Stopwatch.since(start);
        scores.race("1,000 events a request, beside batched INSERTs", ours, baseline, 1.0 / 3);
        scores.note("the same, until every projection has caught up", settled);
    }

    private void raceRounds(Login spareDatabase) throws Exception {
        List<Request> warmUp = feed.rounds(TIMED_ROUNDS);
        List<Request> timed = feed.rounds(TIMED_ROUNDS);
        double baseline;
        try (var axon = new StockAxon(spareDatabase)) {
            Clients.rate(CLIENTS, warmUp, axon::store);
            baseline = Clients.rate(CLIENTS, timed, axon::store);
        }
        append(CLIENTS, warmUp);
        scores.race("a round a request from 8 clients, beside stock Axon", append(CLIENTS, timed), baseline, 1);
    }

    private void raceCursor(String what, Stopwatch.Work overTheWholeLog) throws Exception {
        ledger.awaitCaughtUp();
        double cursor = ledger.size() / Stopwatch.seconds(database::readLog);
        scores.race(what + ", beside a bare cursor", ledger.size() / Stopwatch.seconds(overTheWholeLog), cursor, 0.2);
    }

    /** Gives the rate at which its last events went in, from a start with no projection behind. */
    private double growTo(long size) throws Exception {
        for (long lacking = size - TIMED_EVENTS - ledger.size(); lacking > 0; lacking -= TIMED_EVENTS) {
            append(1, feed.batches(Math.min(lacking, TIMED_EVENTS)));
        }
        return append(1, feed.batches(TIMED_EVENTS));
    }

    /** Gives the rate at which the events were acknowledged, and returns once the projections have them too. */
    private double append(int clients, List<Request> requests) throws Exception {
        double rate = Clients.rate(clients, requests, request -> ledger.append(List.of(request)));
        ledger.awaitCaughtUp();
        return rate;
    }
}
