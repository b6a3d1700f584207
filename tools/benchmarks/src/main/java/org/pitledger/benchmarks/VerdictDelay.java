package org.pitledger.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * From a round's end to its verdict in the search, at a steady 2,000 events a second. The clock starts when the round
 * is due to be sent, so a ledger that holds up the sender is charged for it.
 */
record VerdictDelay(RunningLedger ledger) {
    private static final double EVENTS_A_SECOND = 2_000;
    private static final int ROUNDS = 2_000;

    /** In milliseconds. */
    double p99(SimulatedRequests feed) throws Exception {
        List<Request> rounds = feed.rounds(ROUNDS);
        long[] eventsSoFar =
                rounds.stream().mapToLong(round -> round.lines().size()).toArray();
        Arrays.parallelPrefix(eventsSoFar, Long::sum);
        long sizeBefore = ledger.size();
        long start = System.nanoTime();
        var sender = new FutureTask<>(() -> send(rounds, eventsSoFar, start));
        new Thread(sender, "sender").start();
        double[] delays = new double[ROUNDS];
        for (int judged = 0; judged < ROUNDS; ) {
            TimeUnit.MILLISECONDS.sleep(20);
            if (sender.isDone()) {
                sender.get();
            }
            long covered = ledger.figure("/rounds?limit=1", "asOf") - sizeBefore;
            for (; judged < ROUNDS && eventsSoFar[judged] <= covered; judged++) {
                delays[judged] = 1_000 * (Stopwatch.since(start) - eventsSoFar[judged] / EVENTS_A_SECOND);
            }
        }
        sender.get();
        return Stopwatch.percentile(delays, 0.99);
    }

    /** One sender, so the log's order is known. Rounds that fall due while it waits go in its next request. */
    private int send(List<Request> rounds, long[] eventsSoFar, long start) throws Exception {
        int sent = 0;
        while (sent < ROUNDS) {
            double early = eventsSoFar[sent] / EVENTS_A_SECOND - Stopwatch.since(start);
            TimeUnit.MICROSECONDS.sleep((long) (early * 1e6));
            int due = sent + 1;
            while (due < Math.min(ROUNDS, sent + 100) && eventsSoFar[due] <= Stopwatch.since(start) * EVENTS_A_SECOND) {
                due++;
            }
            ledger.append(Request.joining(rounds.subList(sent, due)));
            sent = due;
        }
        return sent;
    }
}
