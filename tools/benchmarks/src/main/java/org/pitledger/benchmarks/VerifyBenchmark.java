package org.pitledger.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code bin/replay verify} as a whole process, beside Node.js doing no more than parse the same lines. */
record VerifyBenchmark(Programs programs, Scoreboard scores) {
    private static final int ROUNDS_IN_500_MB = 132_000;
    private static final int RUNS = 5;
    private static final int[] ANY_VERDICT = {0, 1};

    void run() throws Exception {
        Path file = simulated(ROUNDS_IN_500_MB);
        double megabytes = Files.size(file) / 1e6;
        scores.heading("bin/replay verify on %.0f MB, beside Node.js parsing the lines; medians of %d runs"
                .formatted(megabytes, RUNS));
        double[] ours = new double[RUNS];
        double[] theirs = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            theirs[run] = Stopwatch.seconds(() -> programs.output(programs.node("parse-lines.js", file), 0));
            ours[run] = Stopwatch.seconds(() -> verify(file, ROUNDS_IN_500_MB));
        }
        double seconds = Stopwatch.percentile(ours, 0.5);
        scores.compare("MB a second", megabytes / seconds, megabytes / Stopwatch.percentile(theirs, 0.5), 2);
        scores.note("rounds a second", ROUNDS_IN_500_MB / seconds);
        if (!verify(file, ROUNDS_IN_500_MB, "--threads=1").equals(verify(file, ROUNDS_IN_500_MB, "--threads=5"))) {
            throw new IllegalStateException("The output on one thread differs from that on five.");
        }
        Path round = simulated(1);
        for (int run = 0; run < RUNS; run++) {
            ours[run] = Stopwatch.seconds(() -> verify(round, 1));
        }
        scores.atMost("seconds for one round, from a cold start", Stopwatch.percentile(ours, 0.5), 1);
    }

    void runAMillionRounds() throws Exception {
        scores.heading("bin/replay verify on a million rounds, in a heap of 1 GB");
        Path file = simulated(1_000_000);
        scores.note("seconds", Stopwatch.seconds(() -> verify(file, 1_000_000)));
        scores.note("MB", Files.size(file) / 1e6);
        Files.delete(file);
    }

    private String verify(Path file, int rounds, String... options) throws Exception {
        ProcessBuilder verify = Programs.withHeap("1g", programs.replay("verify", file.toString()));
        verify.command().addAll(List.of(options));
        String said = programs.output(verify, ANY_VERDICT);
        if (!said.contains(String.format(Locale.ROOT, "%,d round", rounds))) {
            throw new IllegalStateException("The totals do not count " + rounds + " rounds.");
        }
        return said;
    }

    private Path simulated(int rounds) throws Exception {
        Path file = programs.scratch().resolve(rounds + "-rounds.jsonl");
        ProcessBuilder simulate = programs.replay("simulate", "--rounds=" + rounds, "--seed=1");
        Programs.await(simulate.redirectOutput(file.toFile()).start(), simulate, 0);
        return file;
    }
}
