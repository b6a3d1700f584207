package org.pitledger.benchmarks;

import java.nio.file.Files;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact;
import org.pitledger.schemas.events.RoundFact.DecisionMade;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.pitledger.service.platform.storage.EmbeddedPostgres;

/**
 * Times the append of one event to a shift and to a round, at their start and at their limit. Appends to a new stream
 * and to a long one take turns, so that whatever else the machine does falls on both alike.
 */
record LongStreamBenchmark(RunningLedger ledger, Scoreboard scores) {
    private static final OffsetDateTime AT = OffsetDateTime.parse("2026-03-07T21:14:05-08:00");
    private static final int TIMED = 50;
    private static final int WARM_UP = 500;
    private static final int PAIRS = 5;

    static void run(Programs programs, Scoreboard scores) throws Exception {
        Programs apart = new Programs(programs.checkout(), Files.createTempDirectory(programs.scratch(), "streams"));
        DataFolder folder = DataFolder.at(apart.scratch().resolve("database"));
        try (EmbeddedPostgres server = EmbeddedPostgres.start(folder);
                var ledger = new RunningLedger(apart, DatabaseLogins.provide(server.superuser(), "ledger", folder))) {
            scores.heading("One event appended to a stream, median of %d requests".formatted(PAIRS * TIMED));
            var benchmark = new LongStreamBenchmark(ledger, scores);
            benchmark.compare(
                    "shift",
                    new ShiftOpened("T1", "craps", "day", null, 0, false),
                    new BuyInRecorded(100_00, null),
                    EventLimits.SHIFT_EVENTS);
            benchmark.compare(
                    "round",
                    new RoundOpened(
                            "T1", "D1", "premium-holdem", 1, RoundFact.Source.TABLE, Map.of(), RoundFact.Limits.NONE),
                    new DecisionMade(1, RoundFact.Action.CHECK, null, null),
                    EventLimits.ROUND_EVENTS);
        }
    }

    private void compare(String kind, Fact opening, Fact next, int limit) throws Exception {
        IntFunction<Fact> facts = seq -> seq == 0 ? opening : next;
        for (int seq = 0; seq < WARM_UP; seq++) {
            append(kind + "-warm", facts, seq, seq + 1);
        }
        double[] atStart = new double[PAIRS * TIMED];
        double[] atLimit = new double[PAIRS * TIMED];
        for (int pair = 0; pair < PAIRS; pair++) {
            String young = kind + "-new-" + pair;
            String old = kind + "-long-" + pair;
            append(young, facts, 0, 1);
            for (int from = 0; from < limit - TIMED; from += EventLimits.REQUEST_EVENTS) {
                append(old, facts, from, Math.min(limit - TIMED, from + EventLimits.REQUEST_EVENTS));
            }
            ledger.awaitCaughtUp();
            for (int turn = 0; turn < TIMED; turn++) {
                atStart[pair * TIMED + turn] = append(young, facts, turn + 1, turn + 2);
                atLimit[pair * TIMED + turn] = append(old, facts, limit - TIMED + turn, limit - TIMED + turn + 1);
            }
        }
        double start = Stopwatch.percentile(atStart, 0.5);
        double end = Stopwatch.percentile(atLimit, 0.5);
        scores.note("ms at a %s's start".formatted(kind), 1_000 * start);
        scores.note("ms at its limit of %,d events".formatted(limit), 1_000 * end);
        scores.atMost("  times as much", end / start, 2);
    }

    /** Gives the seconds that the request took. */
    private double append(String stream, IntFunction<Fact> facts, int from, int to) throws Exception {
        Request request = Request.of(IntStream.range(from, to)
                .mapToObj(seq -> new Event(stream, seq, AT, facts.apply(seq)))
                .toList());
        return Stopwatch.seconds(() -> ledger.append(request));
    }
}
