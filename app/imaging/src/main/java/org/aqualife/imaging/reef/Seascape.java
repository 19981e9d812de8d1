package org.aqualife.imaging.reef;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.Random;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Curve;
import org.aqualife.imaging.paint.Noise;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;

/** Paints what lies behind everything and never moves: open water, far reefs and the sand. */
final class Seascape {
    /** Far reefs are painted this many rows high and then enlarged, which puts them out of focus. */
    private static final int DISTANCE_ROWS = 300;

    private final ColourScheme scheme;
    private final Random random;
    private final Noise noise;
    private final Raster picture;
    private final double aspect;

    private Seascape(ColourScheme scheme, long seed, int width, int height) {
        this.scheme = scheme;
        random = new Random(seed);
        noise = new Noise(random.nextInt());
        picture = new Raster(width, height);
        aspect = (double) picture.width() / picture.height();
    }

    static Raster paint(ColourScheme scheme, long seed, int width, int height) {
        Seascape seascape = new Seascape(scheme, seed, width, height);
        seascape.paintWater();
        seascape.paintDistance();
        seascape.paintSand();
        seascape.picture.paint(0, 0, height, seascape::paintPebbles);
        return seascape.picture;
    }

    private void paintWater() {
        int[] pixels = picture.pixels();
        double[] underSun = new double[picture.width()];
        for (int x = 0; x < underSun.length; x++) {
            underSun[x] = Math.exp(-Math.pow(((double) x / underSun.length - scheme.sun()) / 0.27, 2));
        }
        for (int row = 0, at = 0; row < picture.height(); row++) {
            double y = (double) row / picture.height();
            double red = scheme.water(y, 16);
            double green = scheme.water(y, 8);
            double blue = scheme.water(y, 0);
            double glow = 0.42 * Math.exp(-3.6 * y);
            for (int x = 0; x < underSun.length; x++) {
                double lit = glow * underSun[x];
                // Without a little noise, so slow a gradient shows as bands.
                double dither = 1.6 * noise.grain(x, row);
                pixels[at++] = Argb.OPAQUE
                        | ((int) (red + (190 - red) * lit * lit * 2 + dither) << 16)
                        | ((int) (green + (250 - green) * lit + dither) << 8)
                        | (int) (blue + (245 - blue) * lit + dither);
            }
        }
    }

    private void paintDistance() {
        Raster distance = new Raster((int) Math.min(8 * DISTANCE_ROWS, DISTANCE_ROWS * aspect), DISTANCE_ROWS);
        double width = (double) distance.width() / DISTANCE_ROWS;
        for (int layer = 0; layer < 3; layer++) {
            int nearness = layer;
            Raster ridge = new Raster(distance.width(), DISTANCE_ROWS);
            ridge.paint(0, 0, DISTANCE_ROWS, brush -> paintRidge(brush, nearness, width));
            distance.lay(ridge, new Rectangle(distance.width(), DISTANCE_ROWS));
        }
        picture.lay(distance, new Rectangle(picture.width(), picture.height()));
    }

    private void paintRidge(Graphics2D brush, int nearness, double width) {
        int shadow = Paints.darker(scheme.deep(), 0.1 + 0.12 * nearness);
        double opacity = 0.26 + 0.11 * nearness;
        brush.setPaint(Paints.fade(
                0, 0.5 + 0.05 * nearness, Paints.of(shadow, opacity), 0, 0.8, Paints.of(scheme.haze(), opacity)));
        // Where weeds overlap the ridge or each other, the silhouette gets no darker.
        brush.setComposite(AlphaComposite.Src);
        Path2D ridge = new Path2D.Double();
        ridge.moveTo(width + 0.01, 0.9);
        for (double x = width + 0.01; x > -0.01; x -= 0.004) {
            ridge.lineTo(x, ridgeTop(x, nearness, width));
        }
        ridge.lineTo(-0.01, 0.9);
        brush.fill(ridge);
        for (int i = 0; i < 5 * width * nearness; i++) {
            double x = random.nextDouble(width);
            for (int blade = 0; blade < 4; blade++) {
                double foot = ridgeTop(x, nearness, width) + 0.02;
                double tall = random.nextDouble(0.04, 0.1 + 0.03 * (i % 5));
                double lean = random.nextDouble(-0.025, 0.025);
                Curve weed = Curve.through(
                        x,
                        foot,
                        x + lean,
                        foot - 0.4 * tall,
                        x + 0.6 * lean,
                        foot - 0.7 * tall,
                        x + 1.6 * lean,
                        foot - tall);
                brush.fill(weed.ribbon(along -> 0.0045 * (1 - along * along)));
            }
        }
    }

    /** Ridges come down to one height at both edges, so that they meet those of the next screen. */
    private double ridgeTop(double x, int nearness, double width) {
        double inland = Noise.ramp(0, 0.3, x) * Noise.ramp(width, width - 0.3, x);
        double hills = Noise.ramp(0.2, 0.85, noise.smooth(x * (2.2 + nearness), 9.5 * nearness));
        double lumps = Math.abs(noise.rough(16 * x, 40.0 + nearness) - 0.5);
        return 0.6 + 0.05 * nearness - inland * (0.3 - 0.06 * nearness) * (hills - 0.25) - 0.08 * lumps;
    }

    private void paintSand() {
        int[] pixels = picture.pixels();
        int height = picture.height();
        for (int row = (int) (ColourScheme.HORIZON * height); row < height; row++) {
            double near = ((double) row / height - ColourScheme.HORIZON) / (1 - ColourScheme.HORIZON);
            double distance = 1 / (0.32 + 0.68 * near);
            int clear = Argb.share(0.1 + 0.74 * Math.pow(Math.max(0, near), 0.8));
            for (int column = 0, at = row * picture.width(); column < picture.width(); column++, at++) {
                double x = ((double) column / height - aspect / 2) * distance;
                double dunes = noise.smooth(1.7 * x + 50, 2.6 * distance);
                double ripple = Math.sin(58 * distance + 9 * x + 13 * noise.smooth(4 * x, 4.5 * distance) + 9 * dunes);
                double light = 0.84 + 0.26 * dunes + near * (0.06 * ripple + 0.1 * (noise.grain(column, row) - 0.5));
                int sand = Argb.light(Argb.OPAQUE | scheme.sand(), light, light, 0.3 + 0.7 * light);
                int seen = Argb.mix(Argb.OPAQUE | scheme.open(), sand, clear);
                pixels[at] = Argb.mix(pixels[at], seen, Argb.share(Noise.ramp(0, 0.2, near - 0.12 * dunes)));
            }
        }
    }

    private void paintPebbles(Graphics2D brush) {
        for (int i = 0; i < 60 * aspect; i++) {
            double x = random.nextDouble(aspect);
            double y = random.nextDouble(0.81, 1);
            double near = (y - ColourScheme.HORIZON) / (1 - ColourScheme.HORIZON);
            double size = near * (0.002 + 0.008 * Math.pow(random.nextDouble(), 4));
            int stone = Paints.blend(
                    scheme.haze(), Paints.blend(scheme.stone(), 0xf5e6d0, random.nextDouble()), 0.3 + 0.5 * near);
            Paints.smudge(brush, Paints.of(scheme.deep(), 0.4), x, y + 0.5 * size, 2 * size, 0.8 * size);
            Paints.fill(
                    brush,
                    Paints.fade(
                            x,
                            y - size,
                            Paints.of(Paints.paler(stone, 0.3)),
                            x,
                            y + size,
                            Paints.of(Paints.darker(stone, 0.35))),
                    Paints.oval(x, y, 1.3 * size, 0.8 * size));
        }
    }
}
