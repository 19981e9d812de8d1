package org.aqualife.overlay.lab.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Series of points. What a paper claims is dashed, and what was measured is solid. */
public final class LineChart implements Chart {
    private static final double LEFT = 84;
    private static final double RIGHT = Svg.WIDTH - 36;
    private static final double PLOT_HEIGHT = 300;

    private record Point(double x, double y) {}

    private record Series(String name, boolean claimed) {}

    private final String name;
    private final String title;
    private final String across;
    private final String up;
    private final Map<Series, List<Point>> series = new LinkedHashMap<>();
    private boolean logAcross;
    private boolean logUp;

    public LineChart(String name, String title, String across, String up) {
        this.name = name;
        this.title = title;
        this.across = across;
        this.up = up;
    }

    /** A logarithmic axis leaves out what is not above zero. */
    public LineChart logarithmic(boolean x, boolean y) {
        logAcross = x;
        logUp = y;
        return this;
    }

    public void measured(String seriesName, double x, double y) {
        add(new Series(seriesName, false), x, y);
    }

    public void claimed(String seriesName, double x, double y) {
        add(new Series(seriesName, true), x, y);
    }

    private void add(Series key, double x, double y) {
        series.computeIfAbsent(key, unused -> new ArrayList<>()).add(new Point(x, y));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String toSvg() {
        List<Series> keys = List.copyOf(series.keySet());
        List<List<Point>> lines = series.values().stream()
                .map(points -> points.stream().filter(this::fits).toList())
                .toList();
        Axis x = Axis.over(
                lines.stream().flatMap(List::stream).mapToDouble(Point::x).summaryStatistics(), logAcross);
        Axis y = Axis.over(
                lines.stream().flatMap(List::stream).mapToDouble(Point::y).summaryStatistics(), logUp);
        IntFunction<String> stroke = i -> "fill='none' stroke-width='2' stroke='" + Svg.colour(i) + "'"
                + (keys.get(i).claimed() ? " stroke-dasharray='6 4'" : "");
        Svg svg = new Svg(title);
        double bottom = svg.legend(keys.stream().map(Series::name).toList(), stroke) + PLOT_HEIGHT;
        grid(svg, x, y, bottom);
        for (int i = 0; i < keys.size(); i++) {
            List<Point> placed = lines.get(i).stream()
                    .map(point -> new Point(
                            LEFT + x.place(point.x()) * (RIGHT - LEFT), bottom - y.place(point.y()) * PLOT_HEIGHT))
                    .toList();
            svg.add(
                    "<polyline points='%s' %s/>",
                    placed.stream()
                            .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y()))
                            .collect(Collectors.joining(" ")),
                    stroke.apply(i));
            for (Point point : keys.get(i).claimed() || placed.size() > 30 ? List.<Point>of() : placed) {
                svg.add("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", point.x(), point.y(), Svg.colour(i));
            }
        }
        return svg.finish(bottom + 56);
    }

    private boolean fits(Point point) {
        return Double.isFinite(point.x() + point.y()) && (!logAcross || point.x() > 0) && (!logUp || point.y() > 0);
    }

    private void grid(Svg svg, Axis x, Axis y, double bottom) {
        for (double tick : y.ticks()) {
            double at = bottom - y.place(tick) * PLOT_HEIGHT;
            svg.line(LEFT, at, RIGHT, at, Svg.FAINT);
            svg.text(LEFT - 8, at + 4, "end", Axis.label(tick));
        }
        for (double tick : x.ticks()) {
            double at = LEFT + x.place(tick) * (RIGHT - LEFT);
            svg.line(at, bottom, at, bottom + 4, Svg.INK);
            svg.text(at, bottom + 20, "middle", Axis.label(tick));
        }
        svg.line(LEFT, bottom, RIGHT, bottom, Svg.INK);
        svg.text((LEFT + RIGHT) / 2, bottom + 42, "middle", across);
        svg.add(
                "<text transform='translate(16 %.1f) rotate(-90)' text-anchor='middle'>%s</text>",
                bottom - PLOT_HEIGHT / 2, Svg.escaped(up));
    }
}
