package org.pitledger.benchmarks;

import java.util.Arrays;

/** Wall-clock time. */
final class Stopwatch {
    private Stopwatch() {}

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return since(start);
    }

    static double since(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    /** The value that this share of the values do not exceed. */
    static double percentile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    @FunctionalInterface
    interface Work {
        void run() throws Exception;
    }
}
