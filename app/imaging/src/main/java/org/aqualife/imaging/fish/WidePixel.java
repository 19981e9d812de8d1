package org.aqualife.imaging.fish;

/**
 * A premultiplied pixel with each channel in 16 bits of a long, so that one multiplication scales all four. Shares run
 * from 0 to 256.
 */
final class WidePixel {
    private static final long CHANNELS = 0x00ff00ff00ff00ffL;
    private static final long COLOURS = 0x000000ff00ff00ffL;

    private WidePixel() {}

    static long of(int pixel) {
        long wide = Integer.toUnsignedLong(pixel);
        return (wide | (wide << 24)) & CHANNELS;
    }

    static long mix(long from, long to, int share) {
        return (((from << 8) + (to - from) * share) >>> 8) & CHANNELS;
    }

    /** Dims the colour to a share of itself and adds {@code glow}, as far as the pixel is opaque. */
    static int toPixel(long lanes, int share, long glow) {
        long alpha = lanes >>> 48;
        long lit = ((((lanes & COLOURS) * share + glow * alpha) >>> 8) & COLOURS) | (alpha << 48);
        return (int) (lit | (lit >>> 24));
    }
}
