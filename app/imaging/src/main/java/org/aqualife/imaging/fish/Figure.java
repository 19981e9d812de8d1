package org.aqualife.imaging.fish;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Raster;

/** One fish, painted for one size of tank, that can be drawn in any pose. One thread at a time may use it. */
public final class Figure {
    /** Bounds a figure's memory, at the price of a soft shark on the very largest screens. */
    private static final int MAX_LENGTH = 900;

    private static final int RIBS = 18;
    /** The tank is seen from a little above, so what is further away is higher up. */
    private static final double VIEW_TILT = 0.2;

    private static final double FORESHORTENING = 0.3;
    /** Seen end on, a body's outline is no edge of its picture, and takes this many samples a pixel to be smooth. */
    private static final int END_ON_SAMPLES = 2;

    /**
     * Where and how to draw.
     *
     * @param x the middle of the fish, in pixels, like {@code y}
     * @param length from nose to tail, in pixels; no more than the figure was painted for
     * @param curl radians by which the tail trails the head in a turn
     * @param water the colour into which distant things fade
     */
    public record Placing(Pose pose, double x, double y, double length, double curl, int water) {}

    private final Anatomy anatomy;
    private final double maxLength;
    private final RibbedSurface flank;
    /** From far to near: the flank, between its two fins if it has any. */
    private final List<RibbedSurface> surfaces;

    private final Raster frame;
    private final int[] line;
    private final double[] spineX = new double[RIBS];
    private final double[] spineZ = new double[RIBS];
    private final double[] spineHeading = new double[RIBS];

    /** Paints a fish that will be drawn at most {@code maxLength} pixels long. */
    public Figure(Look look, double maxLength) {
        this(look, Optional.empty(), maxLength);
    }

    /** Likewise, but if there is a picture, the fish wears that and only moves like its species. */
    public Figure(Look look, Optional<Raster> picture, double maxLength) {
        this.maxLength = maxLength;
        anatomy = Anatomy.of(look.species());
        int length = (int) Math.max(24, Math.min(MAX_LENGTH, 1.2 * maxLength));
        Skin skin = picture.isPresent() ? Skin.pictured(picture.get(), length) : Skin.painted(look, anatomy, length);
        RibbedSurface.Rib[] ribs = new RibbedSurface.Rib[RIBS];
        Arrays.setAll(ribs, i -> skin.ribs().apply(Math.pow(i / (RIBS - 1.0), 1.45)));
        flank = new RibbedSurface(skin.flank(), ribs);
        surfaces = skin.pectoral()
                .map(fin -> List.of(finSheet(fin), flank, finSheet(fin)))
                .orElse(List.of(flank));

        // Room for the steepest pitch in the tightest turn.
        double width = 1.2 + 1.1 * skin.height();
        double height = 0.65 + 1.4 * skin.height();
        frame = new Raster((int) (width * maxLength) + 12, (int) (height * maxLength) + 12);
        line = new int[frame.width() * END_ON_SAMPLES];
    }

    public double maxLength() {
        return maxLength;
    }

    /** The picture that {@link #draw} draws into. */
    public Raster frame() {
        return frame;
    }

    /** Draws into the top left corner of the frame, and returns the pixels of the tank where that corner belongs. */
    public Rectangle draw(Placing at) {
        double heading = at.pose.heading();
        bendSpine(at);
        for (int i = 0; i < RIBS; i++) {
            place(flank.rib(i), at, spineX[i], spineZ[i], spineHeading[i]);
        }
        if (surfaces.size() > 1) {
            int nearSide = Math.cos(heading) >= 0 ? 1 : -1;
            placeFin(surfaces.get(0), at, -nearSide);
            placeFin(surfaces.get(2), at, nearSide);
        }

        Rectangle area = new Rectangle(0, 0, -1, -1);
        for (RibbedSurface surface : surfaces) {
            surface.setHaze(Argb.fade(at.water & ~Argb.OPAQUE, Argb.share(haze(at))));
            surface.settle(area);
        }
        // Sloping the spine and leaning the rows together make a rotation.
        double lean = Math.sin(at.pose.pitch()) * Math.cos(heading);
        area.grow((int) Math.ceil(Math.abs(lean) * area.height * 0.6), 0);
        area.setSize(Math.min(area.width, frame.width()), Math.min(area.height, frame.height()));

        boolean endOn = Math.abs(Math.sin(heading)) > 0.55;
        boolean noseFirst = Math.sin(heading) > 0;
        int samples = endOn ? END_ON_SAMPLES : 1;
        for (int row = 0; row < area.height; row++) {
            double y = area.y + row + 0.5;
            double shift = -area.x - lean * (y - at.y);
            Arrays.fill(line, 0, area.width * samples, 0);
            for (RibbedSurface surface : surfaces) {
                surface.drawRow(line, y, shift, samples, noseFirst);
            }
            develop(row, area.width, endOn);
        }
        return area;
    }

    /** A wave runs from head to tail and grows on the way. The fish pivots a little behind its head. */
    private void bendSpine(Placing at) {
        double swing = anatomy.suppleness() * Math.min(1, 0.55 + 12 * at.pose.speed());
        for (int i = 0; i < RIBS; i++) {
            double along = flank.rib(i).along;
            double wave = Math.sin(2 * Math.PI * (at.pose.beat() - 0.75 * along));
            spineHeading[i] =
                    at.pose.heading() + swing * (0.07 + along * along * along) * wave - at.curl * (along - 0.35);
            double step = i == 0 ? 0 : along - flank.rib(i - 1).along;
            spineX[i] = i == 0 ? 0 : spineX[i - 1] - step * Math.cos(spineHeading[i]);
            spineZ[i] = i == 0 ? 0 : spineZ[i - 1] - step * Math.sin(spineHeading[i]);
        }
        int pivot = ribNear(0.3);
        double ahead = 0.5 - flank.rib(pivot).along;
        double moveX = ahead * Math.cos(at.pose.heading()) - spineX[pivot];
        double moveZ = ahead * Math.sin(at.pose.heading()) - spineZ[pivot];
        for (int i = 0; i < RIBS; i++) {
            spineX[i] += moveX;
            spineZ[i] += moveZ;
        }
    }

    private void placeFin(RibbedSurface fin, Placing at, int side) {
        double root = fin.rib(0).along;
        int rib = ribNear(root);
        double heading = spineHeading[rib];
        double out = side
                * 0.42
                * anatomy.plumpness()
                * (anatomy.belly().yAtX(root) - anatomy.back().yAtX(root));
        double back = root - flank.rib(rib).along;
        double x = spineX[rib] + out * Math.sin(heading) - back * Math.cos(heading);
        double z = spineZ[rib] - back * Math.sin(heading);
        double flared = heading + side * (0.65 + 0.35 * Math.sin(2 * Math.PI * at.pose.beat() + side));
        double reach = fin.rib(1).along - root;
        place(fin.rib(0), at, x, z, heading);
        place(fin.rib(1), at, x - reach * Math.cos(flared), z - reach * Math.sin(flared), heading);
    }

    private static void place(RibbedSurface.Rib rib, Placing at, double x, double z, double heading) {
        double y = (0.5 - rib.along) * Math.sin(at.pose.pitch()) - VIEW_TILT * z;
        // A flank catches more light as it swings one way than the other, which makes the wave visible from the side.
        double brightness = 0.99 + 0.09 * Math.sin(2 * heading) - 0.06 * Math.pow(Math.sin(heading), 2);
        rib.place(
                at.x + x * at.length,
                at.y + y * at.length,
                at.length * (1 - FORESHORTENING * z),
                heading,
                Math.min(1, brightness) * (0.997 - haze(at)));
    }

    private void develop(int row, int width, boolean endOn) {
        if (!endOn) {
            System.arraycopy(line, 0, frame.pixels(), row * frame.width(), width);
            return;
        }
        for (int x = 0, to = row * frame.width(); x < width; x++, to++) {
            frame.pixels()[to] = Argb.mix(line[2 * x], line[2 * x + 1], Argb.ALL / 2);
        }
    }

    /** The share of a fish's colour that the water in front of it replaces. */
    private static double haze(Placing at) {
        return 0.3 * at.pose.depth() * at.pose.depth();
    }

    private int ribNear(double along) {
        int rib = 0;
        while (flank.rib(rib + 1).along < along) {
            rib++;
        }
        return rib;
    }

    private static RibbedSurface finSheet(Raster picture) {
        Rectangle area = picture.paintedArea(0, picture.width());
        double length = picture.width();
        return new RibbedSurface(picture, new RibbedSurface.Rib[] {
            new RibbedSurface.Rib((area.x - 1) / length, 0, 0, 0),
            new RibbedSurface.Rib((area.x + area.width + 1) / length, 0, 0, 0)
        });
    }
}
