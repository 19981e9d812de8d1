package org.aqualife.imaging.reef;

import java.awt.Graphics2D;
import java.util.Random;
import org.aqualife.imaging.paint.Curve;
import org.aqualife.imaging.paint.Paints;

/** Paints plants. Each stands on the origin, and is at most one unit high and 0.8 to either side. */
final class Plants {
    private Plants() {}

    static void kelp(Graphics2D brush, Random random, int colour) {
        for (int stalk = 0; stalk < 3; stalk++) {
            double tall = random.nextDouble(0.78, 0.88) - 0.17 * stalk;
            double out = (stalk - 1) * 0.05 + random.nextDouble(-0.02, 0.02);
            double wave = random.nextDouble(-0.025, 0.025);
            Curve stem =
                    Curve.through(0.3 * out, 0, out + wave, -0.33 * tall, out - wave, -0.66 * tall, 1.3 * out, -tall);
            int shade = Paints.darker(colour, 0.36 - 0.16 * stalk);
            Paints.fill(brush, Paints.of(Paints.darker(shade, 0.25)), stem.ribbon(along -> 0.004 - 0.002 * along));
            int leaves = (int) (27 * tall);
            for (int i = leaves; i > 0; i--) {
                double up = (double) i / leaves;
                double side = (i % 2 == 0 ? 1 : -1) * random.nextDouble(0.55, 1.15) * (1.1 - 0.65 * up * up);
                int green = Paints.blend(
                        Paints.darker(shade, 0.3),
                        Paints.blend(shade, 0xd8e860, 0.3),
                        up + random.nextDouble(-0.2, 0.2));
                leaf(brush, stem.x(up), stem.y(up), 0.075 * side, random.nextDouble(0.075, 0.115), green);
            }
        }
    }

    static void grass(Graphics2D brush, Random random, int colour) {
        int blades = 17;
        for (int i = 0; i < blades; i++) {
            double near = (double) i / blades;
            double tall = random.nextDouble(0.6, 0.98) * (1 - 0.45 * near);
            double root = random.nextDouble(-0.07, 0.07);
            double out = 2.2 * root + random.nextDouble(-0.07, 0.07);
            double wave = random.nextDouble(-0.04, 0.04);
            Curve blade = Curve.through(
                    root,
                    0,
                    root + 0.3 * out + wave,
                    -0.35 * tall,
                    root + 0.55 * out - wave,
                    -0.7 * tall,
                    root + out,
                    -tall);
            int green = Paints.darker(Paints.blend(colour, 0xc8e85c, random.nextDouble(0.35)), 0.4 * (1 - near));
            double width = random.nextDouble(0.011, 0.018);
            Paints.fill(
                    brush,
                    Paints.fade(0, 0, Paints.of(Paints.darker(green, 0.55)), 0, -0.8 * tall, Paints.of(green)),
                    blade.ribbon(along -> width * Math.sqrt(Math.sin(0.25 + 2.89 * along))));
        }
    }

    private static void leaf(Graphics2D brush, double x, double y, double out, double up, int colour) {
        Curve rib =
                Curve.through(x, y, x + 0.5 * out, y - 0.25 * up, x + 0.78 * out, y - 0.65 * up, x + 1.1 * out, y - up);
        Paints.fill(
                brush,
                Paints.fade(
                        x,
                        y,
                        Paints.of(Paints.darker(colour, 0.25)),
                        x + out,
                        y - up,
                        Paints.of(Paints.paler(colour, 0.1))),
                rib.ribbon(along -> 0.0125 * Math.sin(Math.PI * along)));
        Paints.fill(brush, Paints.of(Paints.paler(colour, 0.4), 0.4), rib.ribbon(along -> 0.0012 * (1 - along)));
    }
}
