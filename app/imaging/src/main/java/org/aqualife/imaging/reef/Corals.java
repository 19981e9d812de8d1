package org.aqualife.imaging.reef;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.QuadCurve2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.aqualife.imaging.paint.Curve;
import org.aqualife.imaging.paint.Paints;

/** Paints the reef's animals. Each stands on the origin, and is at most one unit high and 0.8 to either side. */
final class Corals {
    private record Twig(Shape shape, int level) {}

    private Corals() {}

    static void staghorn(Graphics2D brush, Random random, int colour) {
        for (int layer = 0; layer < 3; layer++) {
            List<Twig> twigs = new ArrayList<>();
            for (int stem = -1; stem <= 1; stem++) {
                double angle = 0.6 * stem + random.nextDouble(-0.25, 0.25);
                branch(twigs, random, new double[] {0.04 * stem, 0, angle}, 0.27 - 0.05 * layer, 0, 3);
            }
            int shade = Paints.darker(colour, 0.4 - 0.2 * layer);
            for (Twig twig : twigs) {
                Paints.line(brush, Paints.of(Paints.darker(shade, 0.3)), 0.072 - 0.009 * twig.level, twig.shape);
            }
            brush.translate(-0.005, -0.007);
            for (Twig twig : twigs) {
                Paints.line(
                        brush,
                        Paints.fade(
                                0,
                                0,
                                Paints.of(Paints.darker(shade, 0.25)),
                                0,
                                -0.8,
                                Paints.of(Paints.paler(shade, 0.45))),
                        0.054 - 0.008 * twig.level,
                        twig.shape);
            }
        }
    }

    static void seaFan(Graphics2D brush, Random random, int colour) {
        List<Twig> twigs = new ArrayList<>();
        for (int stem = -2; stem <= 2; stem++) {
            branch(twigs, random, new double[] {0, -0.04, 0.33 * stem}, 0.22 - 0.015 * Math.abs(stem), 0, 6);
        }
        Paints.smudge(brush, Paints.of(colour, 0.3), 0, -0.48, 0.6, 0.42);
        for (Twig twig : twigs) {
            int shade = Paints.blend(Paints.darker(colour, 0.35), Paints.paler(colour, 0.22), twig.level / 6.0);
            Paints.line(brush, Paints.of(shade), 0.024 * Math.pow(0.76, twig.level), twig.shape);
        }
    }

    static void tubeSponge(Graphics2D brush, Random random, int colour) {
        int tubes = random.nextInt(5, 8);
        for (int i = 0; i < tubes; i++) {
            double tall = (0.92 - 0.62 * i / tubes) * random.nextDouble(0.88, 1);
            double out = (i % 2 == 0 ? 1 : -1) * random.nextDouble(0.05, 0.14 + 0.03 * i);
            double radius = 0.05 + 0.045 * tall;
            int shade = Paints.darker(colour, 0.28 * (1 - (double) i / tubes));
            Curve axis = Curve.through(0.3 * out, -0.03, 0.8 * out, -0.35 * tall, out, -0.75 * tall, out, -tall);
            for (int coat = 0; coat < 6; coat++) {
                double width = radius * (1 - 0.16 * coat);
                int lit = Paints.blend(Paints.darker(shade, 0.42), Paints.paler(shade, 0.15), Math.sqrt(coat / 5.0));
                Paints.fill(
                        brush,
                        Paints.fade(0, 0, Paints.of(Paints.darker(lit, 0.5)), 0, -0.8 * tall, Paints.of(lit)),
                        axis.ribbon(along -> width * (0.55 + 0.45 * Math.sin(1.9 * along))));
            }
            for (int pore = 0; pore < 36 * tall; pore++) {
                double along = random.nextDouble(0.15, 0.95);
                Paints.dot(
                        brush,
                        Paints.of(Paints.darker(shade, 0.6), 0.3),
                        axis.x(along) + radius * random.nextDouble(-0.6, 0.6),
                        axis.y(along),
                        0.007);
            }
            Paints.fill(brush, Paints.of(Paints.paler(shade, 0.4)), Paints.oval(out, -tall, radius, 0.45 * radius));
            Paints.fill(
                    brush,
                    Paints.of(Paints.darker(shade, 0.72)),
                    Paints.oval(out, -tall, 0.72 * radius, 0.27 * radius));
        }
    }

    static void anemone(Graphics2D brush, Random random, int colour) {
        Paints.fill(brush, Paints.of(Paints.darker(colour, 0.55)), Paints.oval(0, -0.11, 0.22, 0.11));
        int tentacles = 110;
        for (int i = 0; i < tentacles; i++) {
            double near = (double) i / tentacles;
            double angle = random.nextDouble(-1.3, 1.3);
            double reach = random.nextDouble(0.48, 0.66) * (1 - 0.4 * near);
            double rootX = 0.14 * angle;
            double rootY = -0.17 + 0.08 * near;
            double tipX = rootX + 0.88 * reach * Math.sin(angle) + random.nextDouble(-0.05, 0.05);
            double tipY = rootY - reach * Math.cos(0.95 * angle);
            int shade = Paints.darker(colour, 0.35 * (1 - near));
            Shape tentacle = new QuadCurve2D.Double(
                    rootX, rootY, rootX + 0.25 * reach * angle, rootY - 0.62 * reach, tipX, tipY);
            Paints.line(
                    brush,
                    Paints.fade(
                            rootX,
                            rootY,
                            Paints.of(Paints.darker(shade, 0.45)),
                            tipX,
                            tipY,
                            Paints.of(Paints.paler(shade, 0.15))),
                    0.034,
                    tentacle);
            Paints.dot(brush, Paints.of(Paints.paler(shade, 0.6)), tipX, tipY, 0.02);
        }
    }

    static void starfish(Graphics2D brush, Random random, int colour) {
        brush.translate(0, -0.36);
        brush.scale(1, 0.5);
        double turn = random.nextDouble(Math.PI);
        List<Curve> arms = new ArrayList<>();
        Path2D star = new Path2D.Double();
        for (int i = 0; i < 5; i++) {
            double angle = turn + 2 * Math.PI * i / 5;
            double tip = angle + random.nextDouble(-0.25, 0.25);
            Curve arm = Curve.through(
                    0, 0, 0.3 * Math.cos(angle), 0.3 * Math.sin(angle), 0.62 * Math.cos(tip), 0.62 * Math.sin(tip));
            arms.add(arm);
            star.append(arm.ribbon(along -> 0.17 * Math.pow(1 - along, 0.6)), false);
        }
        Paints.fill(brush, Paints.of(Paints.darker(colour, 0.5)), star);
        brush.translate(0, -0.09);
        Paints.fill(brush, Paints.of(colour), star);
        for (Curve arm : arms) {
            for (int i = 0; i < 5; i++) {
                Paints.dot(
                        brush, Paints.of(Paints.paler(colour, 0.6)), arm.x(i / 5.0), arm.y(i / 5.0), 0.034 - 0.004 * i);
            }
        }
    }

    /** Grows a twig from {@code start} (x, y and the angle from upright), and two more from its tip. */
    private static void branch(List<Twig> twigs, Random random, double[] start, double length, int level, int levels) {
        double reach = length * random.nextDouble(0.75, 1.15);
        double angle = 0.85 * start[2];
        double x = start[0] + reach * Math.sin(angle);
        double y = start[1] - reach * Math.cos(angle);
        double bendX = start[0] + reach / 2 * Math.sin(1.2 * start[2]);
        double bendY = start[1] - reach / 2 * Math.cos(1.2 * start[2]);
        twigs.add(new Twig(new QuadCurve2D.Double(start[0], start[1], bendX, bendY, x, y), level));
        for (int side = -1; side <= 1 && level < levels; side += 2) {
            if (level == 0 || random.nextDouble() < 0.85) {
                double[] tip = {x, y, 0.95 * start[2] + side * random.nextDouble(0.2, 0.6)};
                branch(twigs, random, tip, 0.79 * length, level + 1, levels);
            }
        }
    }
}
