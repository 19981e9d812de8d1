package org.aqualife.imaging.fish;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.imaging.paint.Noise;
import org.aqualife.imaging.paint.Raster;

/**
 * A fish laid flat, ready to be wrapped round a body: painted from a look, or made from somebody's picture.
 *
 * @param flank laid out as {@link SkinPainter} paints it
 * @param pectoral the fin that moves on its own; a picture has none
 * @param height from the highest fin to the lowest
 * @param ribs the body's cross-section at each place along it
 */
record Skin(Raster flank, Optional<Raster> pectoral, double height, DoubleFunction<RibbedSurface.Rib> ribs) {
    /** A picture that is taller than this swims at less than full length. */
    private static final double MAX_PICTURE_HEIGHT = 1.1;

    private static final double MAX_PICTURE_BODY = 0.24;
    private static final double PICTURE_PLUMPNESS = 0.45;
    /** The two flanks meet this far behind the nose, or the water would show through the seam. */
    private static final double SOFT_RIM = 0.008;

    static Skin painted(Look look, Anatomy anatomy, int length) {
        SkinPainter portrait = new SkinPainter(look, anatomy, length);
        Rectangle2D extent = anatomy.body().getBounds2D();
        anatomy.fins().forEach(fin -> extent.add(fin.edge().path().getBounds2D()));
        return new Skin(portrait.flank(), Optional.of(portrait.pectoral()), extent.getHeight(), along -> {
            double top = anatomy.back().yAtX(along) * look.girth();
            double half = (anatomy.belly().yAtX(along) * look.girth() - top) / 2;
            return new RibbedSurface.Rib(along, top + half, half, half * anatomy.plumpness());
        });
    }

    static Skin pictured(Raster picture, int length) {
        Raster fitted = picture.fitted(length, MAX_PICTURE_HEIGHT * length);
        int rows = (int) Math.ceil(2 * SkinPainter.REACH * length);
        Raster flank =
                fitted.crop(new Rectangle((fitted.width() - length) / 2, (fitted.height() - rows) / 2, length, rows));
        return new Skin(flank, Optional.empty(), (double) fitted.height() / length, along -> guessRib(flank, along));
    }

    /** Nobody says where a picture's body is. It is taken to be where the paint is, and to flatten towards the tail. */
    private static RibbedSurface.Rib guessRib(Raster flank, double along) {
        int length = flank.width();
        int from = Math.max(0, (int) ((along - 0.03) * length));
        int to = Math.min(length, (int) ((along + 0.03) * length) + 1);
        double paint = 0;
        double moment = 0;
        for (int row = 0; row < flank.height(); row++) {
            for (int column = from; column < to; column++) {
                double alpha = (flank.pixels()[row * length + column] >>> 24) / 255.0;
                paint += alpha;
                moment += alpha * (row + 0.5);
            }
        }
        double half = Math.min(MAX_PICTURE_BODY, 0.46 * paint / (to - from) / length);
        double middle = paint == 0 ? 0 : moment / paint / length - SkinPainter.REACH;
        double roundness = Math.sqrt(Math.min(1, along / 0.1)) * Noise.ramp(0.9, 0.4, along);
        return new RibbedSurface.Rib(Math.max(SOFT_RIM, along), middle, half, half * PICTURE_PLUMPNESS * roundness);
    }
}
