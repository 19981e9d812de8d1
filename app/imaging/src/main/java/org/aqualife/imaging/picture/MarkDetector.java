package org.aqualife.imaging.picture;

import java.util.Arrays;
import org.aqualife.imaging.paint.Raster;

/**
 * Tells marks from bare paper. Brightness alone cannot, because paper in shadow is darker than pencil in the light. But
 * a shadow is wide, grey and soft-edged, and a mark is narrow, or coloured, or sharp-edged, or nearly black.
 */
final class MarkDetector {
    /** Half the width of the widest stroke that counts as narrow. */
    private static final int STROKE_RADIUS = 7;

    private static final double NARROW_CONTRAST = 0.88;
    /** The weakest channel as a share of the strongest. Shadows are often a little blue or brown. */
    private static final double COLOURED = 0.76;

    private static final double EDGE_CONTRAST = 0.14;
    private static final double BLACK = 0.25;

    private MarkDetector() {}

    static Mask in(Raster photo) {
        int width = photo.width();
        int height = photo.height();
        int[] pixels = photo.pixels();
        double[] white = white(pixels);
        float[] weakest = new float[pixels.length];
        float[] strongest = new float[pixels.length];
        for (int at = 0; at < pixels.length; at++) {
            double red = channel(pixels[at], 0) / white[0];
            double green = channel(pixels[at], 1) / white[1];
            double blue = channel(pixels[at], 2) / white[2];
            weakest[at] = (float) Math.min(red, Math.min(green, blue));
            strongest[at] = (float) Math.max(red, Math.max(green, blue));
        }
        // Spreading the light and then the dark wipes out strokes, and leaves the edge of a shadow where it was.
        float[] unmarked = spread(spread(weakest, width, 1), width, -1);
        return new Mask(
                width,
                height,
                at -> weakest[at] < NARROW_CONTRAST * unmarked[at] - 0.015
                        || weakest[at] < COLOURED * strongest[at] - 0.015
                        || weakest[at] < BLACK
                        || isBelowEdge(weakest, at, 1, at % width, width)
                        || isBelowEdge(weakest, at, width, at / width, height));
    }

    /** Red, green or blue for 0, 1 or 2. */
    static int channel(int pixel, int index) {
        return (pixel >> (16 - 8 * index)) & 0xff;
    }

    /** The colour of well-lit paper: the mean of the palest tenth of the photo. */
    private static double[] white(int[] pixels) {
        int[] counts = new int[256];
        Arrays.stream(pixels).forEach(pixel -> counts[paleness(pixel)]++);
        int least = counts.length;
        int taken = 0;
        while (taken <= pixels.length / 10) {
            taken += counts[--least];
        }
        double[] white = {1, 1, 1};
        for (int pixel : pixels) {
            for (int i = 0; i < white.length && paleness(pixel) >= least; i++) {
                white[i] += (double) channel(pixel, i) / taken;
            }
        }
        return white;
    }

    private static int paleness(int pixel) {
        return Math.min(channel(pixel, 0), Math.min(channel(pixel, 1), channel(pixel, 2)));
    }

    /** Whether the pixel is on the dark side of a step that is nearly complete within four pixels. */
    private static boolean isBelowEdge(float[] light, int at, int stride, int position, int limit) {
        if (position < 6 || position >= limit - 6) {
            return false;
        }
        float before = light[at - 2 * stride];
        float after = light[at + 2 * stride];
        float step = Math.abs(after - before);
        return step > EDGE_CONTRAST * Math.max(before, after)
                && step > 0.7 * Math.abs(light[at + 6 * stride] - light[at - 6 * stride])
                && light[at] < (before + after) / 2;
    }

    /** Gives each pixel the highest value near it, or the lowest if {@code sign} is -1. */
    private static float[] spread(float[] values, int width, int sign) {
        int height = values.length / width;
        return spreadRowsIntoColumns(spreadRowsIntoColumns(values, width, sign), height, sign);
    }

    private static float[] spreadRowsIntoColumns(float[] values, int width, int sign) {
        int height = values.length / width;
        float[] spread = new float[values.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float best = -Float.MAX_VALUE;
                int end = y * width + Math.min(width - 1, x + STROKE_RADIUS);
                for (int at = y * width + Math.max(0, x - STROKE_RADIUS); at <= end; at++) {
                    best = sign * values[at] > best ? sign * values[at] : best;
                }
                spread[x * height + y] = sign * best;
            }
        }
        return spread;
    }
}
