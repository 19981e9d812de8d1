package org.aqualife.overlay.lab.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups of horizontal bars, one bar for each series, each with its figure. */
public final class BarChart implements Chart {
    private static final double BAR = 16;
    private static final double GAP = 12;
    private static final double RIGHT = Svg.WIDTH - 60;

    private final String name;
    private final String title;
    private final String unit;
    private final List<String> series = new ArrayList<>();
    private final Map<String, Map<String, Double>> groups = new LinkedHashMap<>();

    public BarChart(String name, String title, String unit) {
        this.name = name;
        this.title = title;
        this.unit = unit;
    }

    /** A value that is not a number gets a dash in place of a bar. */
    public void add(String group, String seriesName, double value) {
        if (!series.contains(seriesName)) {
            series.add(seriesName);
        }
        groups.computeIfAbsent(group, unused -> new LinkedHashMap<>()).put(seriesName, value);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String toSvg() {
        Axis axis = Axis.over(
                groups.values().stream()
                        .flatMap(bars -> bars.values().stream())
                        .mapToDouble(Double::doubleValue)
                        .filter(Double::isFinite)
                        .summaryStatistics(),
                false);
        double left = 30
                + Svg.LETTER
                        * groups.keySet().stream()
                                .mapToInt(String::length)
                                .max()
                                .orElse(0);
        Svg svg = new Svg(title);
        double top = svg.legend(series, i -> "stroke-width='10' stroke='" + Svg.colour(i) + "'");
        double bottom = top
                + groups.values().stream()
                        .mapToDouble(bars -> bars.size() * BAR + GAP)
                        .sum();
        for (double tick : axis.ticks()) {
            double at = left + axis.place(tick) * (RIGHT - left);
            svg.line(at, top, at, bottom, Svg.FAINT);
            svg.text(at, bottom + 16, "middle", Axis.label(tick));
        }
        double y = top + GAP / 2;
        for (Map.Entry<String, Map<String, Double>> group : groups.entrySet()) {
            svg.text(left - 8, y + group.getValue().size() * BAR / 2 + 3, "end", group.getKey());
            for (Map.Entry<String, Double> bar : group.getValue().entrySet()) {
                double length = Double.isFinite(bar.getValue()) ? axis.place(bar.getValue()) * (RIGHT - left) : 0;
                svg.add(
                        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>",
                        left, y, length, BAR - 2, Svg.colour(series.indexOf(bar.getKey())));
                svg.text(left + length + 5, y + BAR - 5, "start", Axis.label(bar.getValue()));
                y += BAR;
            }
            y += GAP;
        }
        svg.text((left + RIGHT) / 2, bottom + 38, "middle", unit);
        return svg.finish(bottom + 52);
    }
}
