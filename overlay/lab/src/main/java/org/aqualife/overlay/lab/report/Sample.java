package org.aqualife.overlay.lab.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Measurements of one thing. Any thread may add to it. */
public final class Sample {
    private final List<Double> values = new ArrayList<>();

    public synchronized void add(double value) {
        values.add(value);
    }

    public synchronized int size() {
        return values.size();
    }

    /** Between the two nearest values; not a number if there are none. */
    public synchronized double percentile(double percent) {
        if (values.isEmpty()) {
            return Double.NaN;
        }
        Collections.sort(values);
        double place = percent / 100 * (values.size() - 1);
        double below = values.get((int) place);
        return below + (values.get((int) Math.ceil(place)) - below) * (place - Math.floor(place));
    }

    public double median() {
        return percentile(50);
    }

    /** The same to the last bit, in whatever order the values came. */
    public synchronized double mean() {
        return values.stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .average()
                .orElse(Double.NaN);
    }

    /** The median, and the least and the greatest value if they differ. */
    @Override
    public String toString() {
        String least = Table.figure(percentile(0));
        String greatest = Table.figure(percentile(100));
        return Table.figure(median()) + (least.equals(greatest) ? "" : " (" + least + " to " + greatest + ")");
    }
}
