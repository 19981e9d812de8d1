package org.aqualife.imaging.fish;

import java.awt.Rectangle;
import java.awt.geom.RoundRectangle2D;
import java.util.Random;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;

/** The icon of the window and of the installed packages: a clownfish on a tile of water. */
public final class AppIcon {
    private static final long ORANGE = 2;

    private AppIcon() {}

    public static Raster paint(int size) {
        Raster icon = new Raster(size, size);
        icon.paint(
                0,
                0,
                size,
                brush -> Paints.fill(
                        brush,
                        Paints.fade(0, 0, Paints.of(0x35c4dc), 0, 1, Paints.of(0x08508f)),
                        new RoundRectangle2D.Double(0.02, 0.02, 0.96, 0.96, 0.42, 0.42)));
        double length = 0.86 * size;
        Figure fish = new Figure(Look.random(Species.CLOWNFISH, new Random(ORANGE)), length);
        Pose pose = new Pose(0, 0, 0, 0, -0.2f, 0, 0.25f);
        Rectangle area = fish.draw(new Figure.Placing(pose, 0.5 * size, 0.5 * size, length, 0, 0x0b6bb2));
        icon.lay(fish.frame().crop(new Rectangle(area.getSize())), area);
        return icon;
    }
}
