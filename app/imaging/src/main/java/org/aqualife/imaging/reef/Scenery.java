package org.aqualife.imaging.reef;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.aqualife.imaging.paint.Raster;

/**
 * Everything in a tank but the fish, for a picture of one size in pixels.
 *
 * @param backdrop has fewer pixels than the picture on a very large screen, and is then stretched over it
 * @param props from back to front
 * @param haze the colour into which distant things fade, as 0xRRGGBB
 */
public record Scenery(int width, int height, Backdrop backdrop, List<Prop> props, Bubbles bubbles, int haze) {
    /** The backdrop is redrawn all the time and holds nothing with a sharp edge, so it need not grow beyond this. */
    private static final double MAX_BACKDROP_PIXELS = 1920 * 1200;

    /** Takes some tenths of a second: keep it off the JavaFX thread. */
    public static Scenery paint(long seed, int width, int height) {
        SplittableRandom seeds = new SplittableRandom(seed);
        ColourScheme scheme = ColourScheme.random(new Random(seeds.nextLong()));
        double scale = Math.min(1, Math.sqrt(MAX_BACKDROP_PIXELS / width / height));
        Raster seascape = Seascape.paint(scheme, seeds.nextLong(), (int) (scale * width), (int) (scale * height));
        PropPlacer placer = new PropPlacer(scheme, seeds.nextLong(), seascape, width, height);
        ReefLayout.plant(placer, seeds.nextLong());
        Backdrop backdrop = new Backdrop(seascape, scheme.sun(), seeds.nextInt());
        return new Scenery(
                width, height, backdrop, placer.props(), new Bubbles(seeds.nextInt(), width, height), scheme.haze());
    }
}
