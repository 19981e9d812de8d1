package org.aqualife.app.window;

import java.awt.image.BufferedImage;

/** Lends the window's icon to the packages, so that the two never differ. */
public final class PackageIcon {
    private PackageIcon() {}

    public static BufferedImage paint(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB_PRE);
        image.getRaster().setDataElements(0, 0, size, size, Icon.paint(size).pixels());
        return image;
    }
}
