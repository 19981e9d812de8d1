package org.aqualife.app.window.paint;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.Consumer;

/** A picture in memory: rows of premultiplied ARGB pixels, transparent at first. */
public final class Raster {
    private final BufferedImage image;
    private final int[] pixels;

    public Raster(int width, int height) {
        image = new BufferedImage(Math.max(1, width), Math.max(1, height), BufferedImage.TYPE_INT_ARGB_PRE);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    public int width() {
        return image.getWidth();
    }

    public int height() {
        return image.getHeight();
    }

    /** The pixels themselves, not a copy. */
    public int[] pixels() {
        return pixels;
    }

    /** Paints with smooth edges, in units of {@code scale} pixels from the given origin. */
    public void paint(double originX, double originY, double scale, Consumer<Graphics2D> painter) {
        Graphics2D brush = image.createGraphics();
        brush.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        brush.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        brush.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        brush.translate(originX, originY);
        brush.scale(scale, scale);
        painter.accept(brush);
        brush.dispose();
    }

    /** Lays another picture over this one, stretched to fill {@code area}. */
    public void lay(Raster other, Rectangle area) {
        paint(0, 0, 1, brush -> brush.drawImage(other.image, area.x, area.y, area.width, area.height, null));
    }

    /** The smallest rectangle around what is painted in these columns; an empty one if nothing is. */
    public Rectangle paintedArea(int fromX, int toX) {
        int left = toX;
        int right = fromX;
        int top = height();
        int bottom = 0;
        for (int y = 0; y < height(); y++) {
            for (int x = fromX, at = y * width() + x; x < toX; x++, at++) {
                if (pixels[at] != 0) {
                    left = Math.min(left, x);
                    right = Math.max(right, x + 1);
                    top = Math.min(top, y);
                    bottom = y + 1;
                }
            }
        }
        return bottom == 0 ? new Rectangle() : new Rectangle(left, top, right - left, bottom - top);
    }

    /** A copy of {@code area}, which is transparent where it reaches beyond this picture. */
    public Raster crop(Rectangle area) {
        Raster part = new Raster(area.width, area.height);
        Rectangle shared = area.intersection(new Rectangle(width(), height()));
        for (int y = shared.y; y < shared.y + shared.height && shared.width > 0; y++) {
            int to = (y - area.y) * part.width() + shared.x - area.x;
            System.arraycopy(pixels, y * width() + shared.x, part.pixels, to, shared.width);
        }
        return part;
    }
}
