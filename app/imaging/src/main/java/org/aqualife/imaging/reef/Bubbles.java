package org.aqualife.imaging.reef;

import java.awt.Color;
import java.awt.RadialGradientPaint;
import java.awt.geom.Arc2D;
import org.aqualife.imaging.paint.Noise;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;

/** Two streams of bubbles, and specks adrift. Each is a function of time alone, so a pause costs nothing. */
public final class Bubbles {
    public static final int COUNT = 56;
    /** This many of them are bubbles, and the rest are specks. */
    public static final int RISING = 28;

    private static final double MAX_RADIUS = 0.014;

    /** In pixels. */
    public record Bubble(double x, double y, double radius, double opacity) {}

    private final Noise noise;
    private final int width;
    private final int height;
    private final Raster picture;

    Bubbles(int seed, int width, int height) {
        noise = new Noise(seed);
        this.width = width;
        this.height = height;
        int size = (int) Math.max(8, 1.8 * MAX_RADIUS * height);
        picture = new Raster(size, size);
        picture.paint(size / 2.0, size / 2.0, 0.42 * size, brush -> {
            Color[] film = {Paints.of(0xd8faff, 0.06), Paints.of(0xd8faff, 0.2), Paints.of(0xeaffff, 0.85)};
            Paints.dot(brush, new RadialGradientPaint(0, 0, 0.95f, new float[] {0, 0.68f, 1}, film), 0, 0, 0.95);
            Paints.dot(brush, Paints.of(Paints.WHITE, 0.95), -0.32, -0.38, 0.2);
            Paints.line(
                    brush,
                    Paints.of(Paints.WHITE, 0.4),
                    0.12,
                    new Arc2D.Double(-0.6, -0.6, 1.2, 1.2, 280, 70, Arc2D.OPEN));
        });
    }

    /** One bubble, with a margin that keeps its rim round when the picture is scaled. */
    public Raster picture() {
        return picture;
    }

    /** Where one of the {@link #COUNT} is at this time. */
    public Bubble at(int index, double seconds) {
        return index < RISING ? rising(index, seconds) : adrift(index, seconds);
    }

    private Bubble rising(int index, double seconds) {
        int stream = index % 2;
        double size = 0.25 + 0.75 * Math.pow(noise.grain(index, 0), 2.5);
        double trips = seconds * (0.075 + 0.05 * size) + noise.grain(index, 1);
        double up = trips - Math.floor(trips);
        double source = 0.16 + 0.54 * stream + 0.14 * noise.grain(stream, 2);
        double x = source * width
                + height * up * (0.07 * (noise.grain(index, 3) - 0.5) + 0.008 * Math.sin(22 * up + index));
        double radius = MAX_RADIUS * height * size * (0.6 + 0.4 * up);
        return new Bubble(x, 0.82 * height * (1 - up), radius, Noise.ramp(0, 0.06, up) * Noise.ramp(1, 0.88, up));
    }

    private Bubble adrift(int index, double seconds) {
        double lives = seconds / 19 + noise.grain(index, 0);
        int life = (int) lives;
        double age = lives - life;
        double x = noise.grain(index, 2 * life + 1) * width + 0.06 * height * (age + 0.15 * Math.sin(7 * age + index));
        double y = (0.05 + 0.7 * noise.grain(index, 2 * life + 2) + 0.04 * age) * height;
        return new Bubble(x, y, height * (0.0012 + 0.0014 * noise.grain(index, -1)), 0.8 * Math.sin(Math.PI * age));
    }
}
