package org.aqualife.imaging.reef;

import java.util.function.DoubleBinaryOperator;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Noise;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;

/** Paints solid lumps by lighting a relief. A lump fills its picture, and sinks into the sand at the bottom. */
final class Rocks {
    private static final int MOSS = 0x7fae78;
    private static final int CRUST = 0xd07a9c;

    private Rocks() {}

    static void boulder(Raster picture, Noise noise, int stone) {
        lump(
                picture,
                noise,
                0.36,
                (x, y) -> 0.13
                                * Math.min(
                                        0.55,
                                        noise.cells(1.7 * x + 9 + 0.5 * noise.smooth(3 * x, 3 * y), 2.3 * y + 9, 64))
                        + 0.09 * noise.rough(3.5 * x, 5 * y)
                        + 0.016 * noise.rough(15 * x, 17 * y),
                (x, y, upward) -> {
                    double moss = Noise.ramp(0.78, 1.15, 0.6 * upward + 0.85 * noise.rough(3 * x + 20, 4 * y));
                    double crust = Noise.ramp(0.66, 0.74, noise.rough(4.5 * x, 5 * y + 30));
                    return Paints.blend(Paints.blend(stone, CRUST, 0.45 * crust), MOSS, 0.7 * moss);
                });
    }

    static void brainCoral(Raster picture, Noise noise, int colour) {
        DoubleBinaryOperator folds = (x, y) -> Math.abs(Math.sin(15 * noise.smooth(2.6 * x + 5, 2.6 * y + 5) + 7 * x));
        lump(
                picture,
                noise,
                0.08,
                (x, y) -> 0.013 * folds.applyAsDouble(x, y),
                (x, y, upward) -> Paints.blend(
                        Paints.darker(colour, 0.25), Paints.paler(colour, 0.1), folds.applyAsDouble(x, y)));
    }

    /** The colour at a point, given how far the surface there faces upwards. */
    private interface Surface {
        int colour(double x, double y, double upward);
    }

    private static void lump(
            Raster picture, Noise noise, double unevenness, DoubleBinaryOperator relief, Surface surface) {
        int width = picture.width();
        int height = picture.height();
        double unit = width / 2.0;
        double[] rowAbove = new double[width];
        for (int row = 0; row < height; row++) {
            // The lump's middle is a quarter of the way up, so it is seen as a dome with a slight undercut.
            double v = (row + 0.5 - 0.75 * height) / (0.75 * height);
            double y = row / unit;
            double toTheLeft = 0;
            for (int column = 0; column < width; column++) {
                double x = (column + 0.5) / unit - 1;
                double radius = Math.sqrt(x * x + v * v) + 1e-9;
                double inside = 1 - radius / (1 - unevenness * noise.rough(1.3 * x / radius + 7, 1.3 * v / radius + 7));
                if (inside < -0.06) {
                    continue;
                }
                double bump = relief.applyAsDouble(x, y);
                double rim = 1 - Math.max(0, inside);
                double slopeX = 0.9 * rim * x / radius - (bump - toTheLeft) * unit;
                double slopeY = 1.1 * rim * v / radius - (bump - rowAbove[column]) * unit;
                toTheLeft = bump;
                rowAbove[column] = bump;
                if (inside > 0) {
                    double front = Math.sqrt(1.05 - rim * rim);
                    double norm = Math.sqrt(slopeX * slopeX + slopeY * slopeY + front * front);
                    double sun = Math.max(0, (-0.2 * slopeX - 0.8 * slopeY + 0.5 * front) / norm);
                    double foot = 0.34 - 0.2 * x * x - 0.13 * noise.smooth(3 * x, 3) - v;
                    double light = (0.3 + 0.92 * sun) * (0.6 + 0.4 * Noise.ramp(0, 0.5, foot));
                    int lit = Argb.light(
                            Argb.OPAQUE | surface.colour(x, y, -slopeY / norm),
                            light,
                            0.07 + 0.95 * light,
                            0.24 + 0.76 * light);
                    double cover = Math.min(1, 0.6 * inside * Math.min(unit, height)) * Noise.ramp(0, 0.035, foot);
                    picture.pixels()[row * width + column] = Argb.fade(lit, Argb.share(cover));
                }
            }
        }
    }
}
