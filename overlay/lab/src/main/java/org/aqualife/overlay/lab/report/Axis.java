package org.aqualife.overlay.lab.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The scale along one side of a chart, with ends and ticks at round numbers. */
record Axis(boolean logarithmic, List<Double> ticks) {
    private static final int ABOUT_TICKS = 5;

    static Axis over(DoubleSummaryStatistics values, boolean logarithmic) {
        if (values.getCount() == 0) {
            return new Axis(false, List.of(0.0, 1.0));
        }
        if (logarithmic) {
            int first = (int) Math.floor(StrictMath.log10(values.getMin()));
            int last = Math.max(first + 1, (int) Math.ceil(StrictMath.log10(values.getMax())));
            return new Axis(
                    true,
                    IntStream.rangeClosed(first, last)
                            .mapToObj(power -> StrictMath.pow(10, power))
                            .toList());
        }
        double low = Math.min(0, values.getMin());
        double rough = (values.getMax() > low ? values.getMax() - low : 1) / ABOUT_TICKS;
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(round -> round >= rough)
                .findFirst()
                .orElseThrow();
        int first = (int) Math.floor(low / step);
        int last = Math.max(first + 1, (int) Math.ceil(values.getMax() / step));
        return new Axis(
                false,
                IntStream.rangeClosed(first, last)
                        .mapToObj(count -> count * step)
                        .toList());
    }

    /** From 0 at the first tick to 1 at the last. */
    double place(double value) {
        double first = scaled(ticks.get(0));
        return (scaled(value) - first) / (scaled(ticks.get(ticks.size() - 1)) - first);
    }

    static String label(double tick) {
        return Math.abs(tick) >= 1_000 ? String.format(Locale.ROOT, "%,.0f", tick) : Table.figure(tick);
    }

    private double scaled(double value) {
        return logarithmic ? StrictMath.log10(value) : value;
    }
}
