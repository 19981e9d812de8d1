package org.aqualife.imaging.reef;

import java.util.Random;
import org.aqualife.imaging.paint.Noise;
import org.aqualife.imaging.paint.Paints;

/**
 * A tank's light and colours, as 0xRRGGBB. Tanks differ only so much that a row of screens is still one sea.
 *
 * @param sun where the light comes from, as a fraction of the width
 */
record ColourScheme(int surface, int open, int deep, int sand, int stone, double sun) {
    /** Where the sand fades into the water, as a fraction of the height. The same in every tank. */
    static final double HORIZON = 0.72;

    static ColourScheme random(Random random) {
        double green = random.nextDouble();
        return new ColourScheme(
                Paints.blend(0x2cb2e2, 0x35c4d0, green),
                Paints.blend(0x0b6bb2, 0x087ba6, green),
                Paints.blend(0x08437f, 0x064e78, green),
                Paints.blend(0xeccf98, 0xe4d6b0, random.nextDouble()),
                Paints.blend(0x8c7cae, 0xa88c80, random.nextDouble()),
                random.nextDouble(0.3, 0.7));
    }

    /** The colour of the open water at a fraction of the height, with channels that are not yet rounded. */
    double water(double y, int channelShift) {
        double top = (surface >> channelShift) & 0xff;
        double middle = (open >> channelShift) & 0xff;
        double bottom = (deep >> channelShift) & 0xff;
        double upper = middle + (top - middle) * Math.exp(-5.5 * y);
        return upper + (bottom - upper) * Noise.ramp(0.15, 0.85, y);
    }

    /** The colour into which distant things fade. */
    int haze() {
        return Paints.blend(open, deep, 0.35);
    }
}
