package org.aqualife.imaging.fish;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.aqualife.imaging.paint.Curve;
import org.aqualife.imaging.paint.Paints;

/** A fin, given by its free edge. The straight line between the edge's ends is the root, hidden inside the body. */
record Fin(Curve edge) {
    private static final int RAYS = 17;

    /**
     * How the fins of one fish are coloured.
     *
     * @param rays how strongly the rays show, from 0 to 1
     */
    record Style(Color root, Color tip, Color rim, double rimWidth, double rays) {}

    static Fin of(String points) {
        return new Fin(Curve.through(points));
    }

    void paint(Graphics2D brush, Style style) {
        double rootX = (edge.x(0) + edge.x(1)) / 2;
        double rootY = (edge.y(0) + edge.y(1)) / 2;
        Path2D outline = edge.path();
        Paints.fill(brush, Paints.fade(rootX, rootY, style.root, edge.x(0.5), edge.y(0.5), style.tip), outline);
        for (int i = 1; i < RAYS; i++) {
            double along = (double) i / RAYS;
            double x = edge.x(0) + (edge.x(1) - edge.x(0)) * along;
            double y = edge.y(0) + (edge.y(1) - edge.y(0)) * along;
            double end = 0.1 + 0.8 * along;
            Shape ray = new Line2D.Double(x, y, 0.05 * x + 0.95 * edge.x(end), 0.05 * y + 0.95 * edge.y(end));
            int colour = i % 2 == 0 ? Paints.darker(style.root.getRGB(), 0.4) : Paints.paler(style.tip.getRGB(), 0.6);
            Paints.line(brush, Paints.of(colour, 0.42 * style.rays), 0.0055, ray);
        }
        Paints.fill(brush, style.rim, edge.ribbon(along -> style.rimWidth / 2 * Math.sqrt(Math.sin(Math.PI * along))));
    }
}
