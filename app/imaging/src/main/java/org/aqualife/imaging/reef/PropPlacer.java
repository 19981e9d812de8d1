package org.aqualife.imaging.reef;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Noise;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;

/** Plants rocks, corals and weeds on the sand, from back to front, and paints their shadows into the seascape. */
final class PropPlacer {
    private interface Painter {
        void paint(Graphics2D brush, Random random, int colour);
    }

    /** A place on the sand, in pixels, and a size for what stands there. */
    record Spot(double x, double y, double size, double haze) {
        /** Moved right and down by multiples of the size, and resized. */
        Spot at(double right, double down, double scale) {
            return new Spot(x + right * size, y + down * size, scale * size, haze);
        }
    }

    private final ColourScheme scheme;
    private final Random random;
    private final Raster seascape;
    private final int width;
    private final int height;
    private final double unit;
    private final List<Prop> props = new ArrayList<>();
    private final List<Integer> colours =
            new ArrayList<>(List.of(0xff7f8e, 0xffa04a, 0xb67df0, 0xf5cf58, 0xf0609f, 0x62dcc4, 0xff7458));
    private int coralKind;
    private boolean inFront;

    PropPlacer(ColourScheme scheme, long seed, Raster seascape, int width, int height) {
        this.scheme = scheme;
        this.seascape = seascape;
        this.width = width;
        this.height = height;
        random = new Random(seed);
        unit = Math.min(height, 0.68 * width);
        coralKind = random.nextInt(3);
        Collections.shuffle(colours, random);
    }

    /** The props so far, from back to front. */
    List<Prop> props() {
        return List.copyOf(props);
    }

    /** Everything from now on stands between the viewer and the fish. */
    void moveToFront() {
        inFront = true;
    }

    void kelp(Spot at) {
        // Kelp stops short of the surface.
        grow(at.at(0, 0, Math.min(1, 0.88 * at.y / at.size)), Plants::kelp, green(), 0.055);
    }

    void grass(Spot at) {
        shadow(at, 0.22);
        grow(at, Plants::grass, Paints.darker(green(), inFront ? 0.25 : 0), 0.09);
    }

    void anemone(Spot at) {
        shadow(at, 0.7);
        grow(at, Corals::anemone, colour(), 0.07);
    }

    void brainCoral(Spot at) {
        Raster dome = new Raster((int) (1.3 * at.size), (int) (0.9 * at.size));
        Rocks.brainCoral(dome, new Noise(random.nextInt()), colour());
        shadow(at, 1.3);
        add(dome, at, 0);
    }

    void starfish(Spot at) {
        grow(at, Corals::starfish, Paints.blend(0xff8a3a, 0xf04a6a, random.nextDouble()), 0);
    }

    /** Each is of another kind than the one before. */
    void coral(Spot at) {
        switch (coralKind++ % 3) {
            case 0 -> grow(at, Corals::staghorn, colour(), 0);
            case 1 -> grow(at.at(0, 0, 1.1), Corals::seaFan, colour(), 0.03);
            default -> grow(at.at(0, 0, 0.9), Corals::tubeSponge, colour(), 0);
        }
    }

    void rock(Spot at, double wide, double tall) {
        Raster picture = new Raster((int) (wide * at.size), (int) (tall * at.size));
        int stone = Paints.blend(scheme.stone(), 0x6480a8, random.nextDouble(0.6));
        Rocks.boulder(picture, new Noise(random.nextInt()), stone);
        shadow(at, wide);
        add(picture, at, 0);
    }

    private void grow(Spot at, Painter painter, int colour, double sway) {
        Raster picture = new Raster((int) (1.7 * at.size), (int) (1.05 * at.size));
        picture.paint(picture.width() / 2.0, picture.height(), at.size, brush -> painter.paint(brush, random, colour));
        add(picture, at, sway * at.size);
    }

    private void add(Raster picture, Spot at, double reach) {
        int[] pixels = picture.pixels();
        int haze = Argb.share(at.haze);
        int water = scheme.haze();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = pixels[i] == 0 ? 0 : Argb.tint(pixels[i], water, haze);
        }
        // One current moves all plants, and reaches those further right a little later.
        double phase = random.nextDouble(0.8) - 3 * at.x / width;
        props.add(new Prop(
                picture, (int) at.x - picture.width() / 2, (int) at.y - picture.height(), inFront, reach, phase));
    }

    private void shadow(Spot at, double wide) {
        seascape.paint(
                0,
                0,
                (double) seascape.width() / width,
                brush -> Paints.smudge(
                        brush,
                        Paints.of(Paints.darker(scheme.deep(), 0.4), 0.8 * (1 - at.haze)),
                        at.x,
                        at.y - 0.04 * at.size,
                        0.72 * wide * at.size,
                        0.15 * wide * at.size));
    }

    /** A spot given in fractions of the picture, and the share of its colour that the water takes. */
    Spot spot(double x, double y, double size, double haze) {
        return new Spot(x * width, y * height, size * unit, haze);
    }

    private int colour() {
        Collections.rotate(colours, 1);
        return colours.get(0);
    }

    private int green() {
        return Paints.blend(0x23a870, 0x6cb83c, random.nextDouble());
    }
}
