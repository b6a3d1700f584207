package org.pitledger.service.accounting.pages;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A chart's vertical axis: round ticks that cover the values and zero, placed in percent from the top. */
public record ChartAxis(double step, long lowest, long highest) {

    private static final int ABOUT_STEPS = 4;

    static ChartAxis covering(double least, double most, double leastStep) {
        double low = Math.min(0, least);
        double high = Math.max(0, most);
        double rough = Math.max((high - low) / ABOUT_STEPS, leastStep);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * IntStream.of(1, 2, 5)
                        .filter(times -> times * power * 1.25 >= rough)
                        .findFirst()
                        .orElse(10);
        long lowest = (long) Math.floor(low / step);
        return new ChartAxis(step, lowest, Math.max(lowest + 1, (long) Math.ceil(high / step)));
    }

    public List<Double> ticks() {
        return LongStream.rangeClosed(lowest, highest)
                .mapToObj(tick -> tick * step)
                .toList();
    }

    /** Beyond 0 to 100 for a value off the axis. */
    public double place(double value) {
        return rounded(100 * (highest - value / step) / (highest - lowest));
    }

    static double rounded(double percent) {
        return Math.round(percent * 100) / 100.0;
    }
}
