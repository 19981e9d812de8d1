package org.aqualife.imaging.reef;

import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Noise;
import org.aqualife.imaging.paint.Raster;

/**
 * The seascape under moving light: the surface, shafts, and the net of light on the sand. All of it is one opaque
 * picture, because a screenful of transparency per effect is more than software rendering can afford.
 */
public final class Backdrop {
    private static final int SHAFT_LIGHT = 0xffc8fbff;
    private static final int SURFACE_LIGHT = 0xffe2ffff;
    private static final int SAND_LIGHT = 0xfffffce6;
    private static final double SURFACE_DEPTH = 0.17;
    /** How far above the picture the shafts meet, in heights. */
    private static final double SUN_HEIGHT = 0.9;

    private static final int SHAFT_STEPS = 2048;
    private static final int NET_SIZE = 512;
    private static final int NET_MASK = NET_SIZE - 1;
    private static final byte[] NET = causticsTile();
    private static final int ONE = 1 << 16;

    private final Raster still;
    private final Raster frame;
    private final double sun;
    private final Noise noise;
    private final int[] shafts = new int[SHAFT_STEPS + 1];
    private final int[] line;

    Backdrop(Raster still, double sun, int seed) {
        this.still = still;
        this.sun = sun;
        noise = new Noise(seed);
        frame = new Raster(still.width(), still.height());
        line = new int[still.width()];
        light(0);
    }

    public Raster frame() {
        return frame;
    }

    /** Redraws the frame as it is at this time. */
    public void light(double seconds) {
        lightWater(seconds);
        lightSand(seconds);
    }

    private void lightWater(double seconds) {
        aimShafts(seconds);
        for (int row = 0; row < horizon(); row++) {
            double y = (double) row / frame.height();
            shine(row, y);
            if (y < SURFACE_DEPTH) {
                double near = 1 - y / SURFACE_DEPTH;
                drawCaustics(1 / (0.25 + 0.75 * near), 0.6, 0.8 * seconds, SURFACE_LIGHT, 0.62 * near * near);
            }
            System.arraycopy(line, 0, frame.pixels(), row * line.length, line.length);
        }
    }

    private void lightSand(double seconds) {
        for (int row = horizon(); row < frame.height(); row++) {
            double near = (double) (row - horizon()) / (frame.height() - horizon());
            System.arraycopy(still.pixels(), row * line.length, line, 0, line.length);
            drawCaustics(1 / (0.32 + 0.68 * near), 0.9, seconds, SAND_LIGHT, 0.62 * Noise.ramp(0.08, 0.85, near));
            System.arraycopy(line, 0, frame.pixels(), row * line.length, line.length);
        }
    }

    private int horizon() {
        return (int) (ColourScheme.HORIZON * frame.height());
    }

    private void aimShafts(double seconds) {
        for (int i = 0; i < shafts.length; i++) {
            double x = (double) i / SHAFT_STEPS;
            double broad = noise.smooth(13 * x + 0.04 * seconds, 0.11 * seconds);
            double fine = noise.smooth(47 * x - 0.13 * seconds, 50 + 0.23 * seconds);
            double underSun = Noise.ramp(0.62, 0.05, Math.abs(x - sun));
            shafts[i] = Argb.share(underSun * Noise.ramp(0.34, 0.88, 0.62 * broad + 0.38 * fine));
        }
    }

    /** Fills the line with one row of the seascape, and the shafts where they pass through it. */
    private void shine(int row, double y) {
        double narrowing = SUN_HEIGHT / (SUN_HEIGHT + y);
        int shaft = (int) (sun * (1 - narrowing) * SHAFT_STEPS * ONE);
        int step = (int) (narrowing * SHAFT_STEPS * ONE / line.length);
        int strength = (int) (0.46 * Argb.ALL * Argb.ALL * Math.pow(1 - y / ColourScheme.HORIZON, 1.25));
        int[] pixels = still.pixels();
        for (int x = 0, at = row * line.length; x < line.length; x++, shaft += step) {
            int share = (shafts[shaft >> 16] * strength) >> 16;
            line[x] = share == 0 ? pixels[at + x] : Argb.mix(pixels[at + x], SHAFT_LIGHT, share);
        }
    }

    /** Lights the line with two nets that drift across each other on a level plane, at {@code distance}. */
    private void drawCaustics(double distance, double fineness, double seconds, int colour, double strength) {
        double perPixel = fineness * distance / frame.height();
        double left = -perPixel * line.length / 2;
        double wobble = 0.012 * Math.sin(9 * distance + 0.9 * seconds);
        int first = netPosition(left + 0.021 * seconds + wobble);
        int second = netPosition(0.77 * left - 0.017 * seconds - wobble);
        int firstRow = ((netPosition(1.05 * fineness * distance + 0.013 * seconds) >> 16) & NET_MASK) * NET_SIZE;
        int secondRow = ((netPosition(0.83 * fineness * distance - 0.016 * seconds + 0.4) >> 16) & NET_MASK) * NET_SIZE;
        int firstStep = (int) (perPixel * NET_SIZE * ONE);
        int secondStep = (int) (0.77 * firstStep);
        int gain = Argb.share(strength);
        for (int x = 0; x < line.length; x++, first += firstStep, second += secondStep) {
            int a = NET[firstRow + ((first >> 16) & NET_MASK)];
            int b = NET[secondRow + ((second >> 16) & NET_MASK)];
            line[x] = Argb.mix(line[x], colour, ((a + b + ((a * b) >> 6)) * gain * 170) >> 16);
        }
    }

    private static int netPosition(double tiles) {
        return (int) ((tiles - Math.floor(tiles)) * NET_SIZE * ONE);
    }

    /** A tile of thin, wavy, bright lines, from 0 to 127, like those that ripples focus on a floor. */
    private static byte[] causticsTile() {
        Noise cells = new Noise(1);
        int period = 7;
        byte[] net = new byte[NET_SIZE * NET_SIZE];
        double[] wave = new double[NET_SIZE];
        for (int i = 0; i < NET_SIZE; i++) {
            double angle = 2 * Math.PI * i / NET_SIZE;
            wave[i] = 0.13 * Math.sin(5 * angle) + 0.05 * Math.sin(11 * angle + 1);
        }
        for (int i = 0; i < net.length; i++) {
            int x = i % NET_SIZE;
            int y = i / NET_SIZE;
            double border = cells.cells(
                    (double) x * period / NET_SIZE + wave[y], (double) y * period / NET_SIZE + wave[x], period);
            double flicker = 0.75 + 1.35 * wave[(x + y) & NET_MASK];
            net[i] = (byte) (127 * flicker / (1 + 90 * border * border));
        }
        return net;
    }
}
