package org.aqualife.overlay.lab.storage;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.aqualife.overlay.lab.report.Chart;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.LineChart;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;

/** One quantity for both strategies, over a range of intervals between perturbations, in seconds. */
final class Measure {
    /** The most that passes for the paper's "near half". */
    private static final double ABOUT_HALF = 0.6;

    private final String name;
    private final String label;
    private final SortedMap<Integer, Map<Strategy, Sample>> samples = new TreeMap<>();

    Measure(String name, String label) {
        this.name = name;
        this.label = label;
    }

    /** A row for each interval, and two columns for each measure. */
    static Table table(String title, List<Measure> measures) {
        List<String> columns = new ArrayList<>(List.of("Interval (s)"));
        for (Measure measure : measures) {
            Stream.of(Strategy.values()).forEach(strategy -> columns.add(measure.label + ", " + strategy.title));
        }
        Table table = new Table("results", title, columns.toArray(String[]::new));
        for (int interval : measures.get(0).samples.keySet()) {
            List<Object> row = new ArrayList<>(List.of(interval));
            for (Measure measure : measures) {
                Stream.of(Strategy.values()).forEach(strategy -> row.add(measure.mean(interval, strategy)));
            }
            table.add(row.toArray());
        }
        return table;
    }

    /** Any thread may add. */
    synchronized void add(int interval, Strategy strategy, double value) {
        sample(interval, strategy).add(value);
    }

    double mean(int interval, Strategy strategy) {
        return sample(interval, strategy).mean();
    }

    /** The longest interval at which it is above zero, or zero. */
    int onset(Strategy strategy) {
        return samples.keySet().stream()
                .filter(interval -> mean(interval, strategy) > 0)
                .reduce(0, Math::max);
    }

    /** Judges "about half of PAST's" by the sums over those intervals, and shows how the single ones spread. */
    Claim aboutHalf(String source, String claimed, IntPredicate intervals) {
        double relaxed = 0;
        double past = 0;
        Sample shares = new Sample();
        for (int interval : samples.keySet()) {
            if (intervals.test(interval)) {
                relaxed += mean(interval, Strategy.RELAX_DHT);
                past += mean(interval, Strategy.PAST);
                if (mean(interval, Strategy.PAST) > 0) {
                    shares.add(mean(interval, Strategy.RELAX_DHT) / mean(interval, Strategy.PAST));
                }
            }
        }
        String spread = shares.size() < 2
                ? ""
                : " (" + Table.figure(shares.percentile(0)) + " to " + Table.figure(shares.percentile(100)) + ")";
        return new Claim(
                source, claimed, Table.figure(relaxed / past) + " of PAST's" + spread, relaxed / past <= ABOUT_HALF);
    }

    Chart chart(String title) {
        LineChart chart = new LineChart(name, title, "Seconds between perturbations", label);
        for (int interval : samples.keySet()) {
            for (Strategy strategy : Strategy.values()) {
                chart.measured(strategy.title, interval, mean(interval, strategy));
            }
            chart.claimed("The paper's RelaxDHT: half of PAST", interval, mean(interval, Strategy.PAST) / 2);
        }
        return chart;
    }

    private Sample sample(int interval, Strategy strategy) {
        return samples.computeIfAbsent(interval, unused -> new EnumMap<>(Strategy.class))
                .computeIfAbsent(strategy, unused -> new Sample());
    }
}
