package org.aqualife.app.window.ring;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.aqualife.app.window.ring.Chart.Point;

/** The chart's colours and marks, which its legend shows too. Each meaning has a shape, so colour is never the only cue. */
final class Symbols {
    static final Color PAPER = Color.web("#0a2238");
    static final Color INK = Color.web("#e6f4fb");
    static final Color MUTED = Color.web("#9dbbd0");
    static final Color SECONDARY = Color.web("#ffd98a");
    static final Color BROKEN = Color.web("#ff7b72");

    private static final double FIRST_HUE = 186;
    /** Keeps any few neighbouring subnets far apart in hue. */
    private static final double GOLDEN_ANGLE = 137.5;

    private Symbols() {}

    static Color ofChain(int chain) {
        return Color.hsb(FIRST_HUE + GOLDEN_ANGLE * chain, 0.52, 0.94);
    }

    /** An edge peer is a diamond; a tank that has not been heard is hollow. */
    static void tank(GraphicsContext g, Point at, double radius, Color colour, boolean edge, boolean hollow) {
        g.setFill(hollow ? PAPER : colour);
        g.setStroke(hollow ? colour : PAPER);
        g.setLineWidth(Math.max(1, radius / 7));
        if (edge) {
            double reach = 1.35 * radius;
            double[] xs = {at.x() - reach, at.x(), at.x() + reach, at.x()};
            double[] ys = {at.y(), at.y() - reach, at.y(), at.y() + reach};
            g.fillPolygon(xs, ys, xs.length);
            g.strokePolygon(xs, ys, xs.length);
        } else {
            g.fillOval(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
            g.strokeOval(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
        }
    }

    static void halo(GraphicsContext g, Point at, double radius, Color colour) {
        g.setStroke(colour);
        g.setLineWidth(2);
        g.strokeOval(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
    }

    static void line(GraphicsContext g, Point from, Point to, Color colour, double width) {
        g.setStroke(colour);
        g.setLineWidth(width);
        g.strokeLine(from.x(), from.y(), to.x(), to.y());
    }

    static void secondary(GraphicsContext g, Point from, Point bend, Point to) {
        g.setStroke(SECONDARY);
        g.setLineWidth(1.4);
        g.setLineDashes(5, 5);
        g.beginPath();
        g.moveTo(from.x(), from.y());
        g.quadraticCurveTo(bend.x(), bend.y(), to.x(), to.y());
        g.stroke();
        g.setLineDashes();
    }

    /** A side that is being repaired. */
    static void gap(GraphicsContext g, Point at, double reach) {
        // Red alone is lost on a pink or orange chain.
        g.setFill(PAPER);
        g.fillOval(at.x() - 1.5 * reach, at.y() - 1.5 * reach, 3 * reach, 3 * reach);
        line(g, new Point(at.x() - reach, at.y() - reach), new Point(at.x() + reach, at.y() + reach), BROKEN, 2.5);
        line(g, new Point(at.x() - reach, at.y() + reach), new Point(at.x() + reach, at.y() - reach), BROKEN, 2.5);
    }
}
