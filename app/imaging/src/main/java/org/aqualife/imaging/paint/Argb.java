package org.aqualife.imaging.paint;

/** Arithmetic on premultiplied pixels, two channels to a multiplication. Shares run from 0 to {@link #ALL}. */
public final class Argb {
    public static final int ALL = 256;
    public static final int OPAQUE = 0xff000000;

    private static final int PAIR = 0x00ff00ff;

    private Argb() {}

    public static int share(double fraction) {
        return fraction <= 0 ? 0 : fraction >= 1 ? ALL : (int) (fraction * ALL + 0.5);
    }

    public static int mix(int from, int to, int share) {
        int rest = ALL - share;
        int redBlue = ((from & PAIR) * rest + (to & PAIR) * share) >>> 8;
        int alphaGreen = ((from >>> 8) & PAIR) * rest + ((to >>> 8) & PAIR) * share;
        return (redBlue & PAIR) | (alphaGreen & ~PAIR);
    }

    public static int fade(int pixel, int share) {
        return ((((pixel & PAIR) * share) >>> 8) & PAIR) | ((((pixel >>> 8) & PAIR) * share) & ~PAIR);
    }

    public static int over(int top, int below) {
        return top + fade(below, ALL - (top >>> 24));
    }

    /** Moves a pixel's colour towards {@code rgb}, and keeps its transparency. */
    public static int tint(int pixel, int rgb, int share) {
        return mix(pixel, (pixel & OPAQUE) | fade(rgb & ~OPAQUE, (pixel >>> 24) + 1), share);
    }

    /** Multiplies each colour channel by its own factor, and keeps the transparency. */
    public static int light(int pixel, double red, double green, double blue) {
        int alpha = pixel >>> 24;
        return (pixel & OPAQUE)
                | (Math.min(alpha, (int) (((pixel >> 16) & 0xff) * red)) << 16)
                | (Math.min(alpha, (int) (((pixel >> 8) & 0xff) * green)) << 8)
                | Math.min(alpha, (int) ((pixel & 0xff) * blue));
    }
}
