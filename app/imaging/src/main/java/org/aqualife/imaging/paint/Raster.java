package org.aqualife.imaging.paint;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.Consumer;

/** A picture in memory: rows of premultiplied ARGB pixels, transparent at first. */
public final class Raster {
    private final BufferedImage image;
    private final int[] pixels;

    public Raster(int width, int height) {
        image = new BufferedImage(Math.max(1, width), Math.max(1, height), BufferedImage.TYPE_INT_ARGB_PRE);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** Shares the pixels. */
    public BufferedImage image() {
        return image;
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

    /** A copy at another size. It shrinks by halves, so that no pixel is skipped. */
    public Raster scaled(int width, int height) {
        Raster step = new Raster(Math.max(width, (width() + 1) / 2), Math.max(height, (height() + 1) / 2));
        step.lay(this, new Rectangle(step.width(), step.height()));
        return step.width() > Math.max(1, width) || step.height() > Math.max(1, height)
                ? step.scaled(width, height)
                : step;
    }

    /** A copy of the same shape that just fits into a box. */
    public Raster fitted(double width, double height) {
        double scale = Math.min(width / width(), height / height());
        return scaled((int) Math.round(scale * width()), (int) Math.round(scale * height()));
    }

    /** A copy of what is painted, without the empty margins. */
    public Raster trimmed() {
        return crop(paintedArea(0, width()));
    }

    public Raster copy() {
        return crop(new Rectangle(width(), height()));
    }

    /** A copy with left and right exchanged. */
    public Raster mirrored() {
        Raster mirror = new Raster(width(), height());
        int width = width();
        Arrays.setAll(mirror.pixels, at -> pixels[at + width - 1 - 2 * (at % width)]);
        return mirror;
    }

    /** A copy that is turned clockwise by a quarter. */
    public Raster turned() {
        int width = width();
        int height = height();
        Raster turned = new Raster(/* width= */ height, /* height= */ width);
        Arrays.setAll(turned.pixels, at -> pixels[(height - 1 - at % height) * width + at / height]);
        return turned;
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
