package org.pitledger.service.accounting.pages;

import java.util.ArrayList;
import java.util.List;
import org.pitledger.service.platform.pages.Figures;

/** The waterfall chart from theoretical to counted win. */
public record Waterfall(ChartAxis axis, List<Bar> bars) {

    private static final double MIN_BAR_HEIGHT = 0.8;

    public static Waterfall of(ShiftGroup shifts) {
        List<ShiftFigure> figures = ShiftFigure.AGAINST_THEORY.stream()
                .filter(figure -> figure != ShiftFigure.UNRECORDED || shifts.sum(figure) != 0)
                .toList();
        List<Step> steps = new ArrayList<>();
        long level = 0;
        for (ShiftFigure figure : figures) {
            long start = figure.isDifference() ? level : 0;
            level = start + shifts.sum(figure);
            steps.add(new Step(figure, start, level));
        }
        var levels = steps.stream().mapToDouble(Step::end).summaryStatistics();
        ChartAxis axis = ChartAxis.covering(levels.getMin(), levels.getMax(), 1_00);
        return new Waterfall(axis, steps.stream().map(step -> step.on(axis)).toList());
    }

    private record Step(ShiftFigure figure, long start, long end) {

        Bar on(ChartAxis axis) {
            double from = axis.place((double) start);
            double to = axis.place((double) end);
            double height = start == end ? 0 : Math.max(ChartAxis.rounded(Math.abs(to - from)), MIN_BAR_HEIGHT);
            return new Bar(figure, end - start, Math.min(from, to), height, to);
        }
    }

    /**
     * One figure's bar. Its measures are in percent of the drawing's height.
     *
     * @param end where the next bar starts
     */
    public record Bar(ShiftFigure figure, long cents, double top, double height, double end) {

        public String kind() {
            if (!figure.isDifference()) {
                return "total";
            }
            return cents < 0 ? "loss" : "gain";
        }

        public String amount() {
            return figure.isDifference() ? Figures.signed(cents) : Figures.dollars(cents);
        }
    }
}
