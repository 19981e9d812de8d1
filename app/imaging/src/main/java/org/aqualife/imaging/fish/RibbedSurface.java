package org.aqualife.imaging.fish;

import java.awt.Rectangle;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Raster;

/**
 * A flat picture that can be folded along upright ribs and puffed out between them, then drawn row by row.
 *
 * <p>A fish only bends about the vertical, so each row of the screen cuts it in a line with a left and a right flank.
 * Drawing the stretches between ribs that face the viewer, far ones first, gives a solid body with no depth buffer.
 */
final class RibbedSurface {
    /** Transparent pixels round the picture, so that sampling needs no checks along a row. */
    private static final int MARGIN = 2;

    private static final int ONE = 1 << 16;

    /** One upright line of the picture. The first group of fields is fixed; the rest change with every frame. */
    static final class Rib {
        final double along;
        private final double middle;
        private final double halfHeight;
        private final double halfWidth;
        private int column;
        private double top = Double.MAX_VALUE;
        private double bottom = -Double.MAX_VALUE;

        private double x;
        private double y;
        private double perPixel;
        private double sideways;
        private int light;

        private int row;
        private double bulge;

        /** A rib at {@code along}, whose solid part is an ellipse with the given centre and radii. */
        Rib(double along, double middle, double halfHeight, double halfWidth) {
            this.along = along;
            this.middle = middle;
            this.halfHeight = Math.max(1e-6, halfHeight);
            this.halfWidth = halfWidth;
        }

        /**
         * Puts the rib on the screen.
         *
         * @param scale pixels per length of fish
         * @param heading the way that the surface runs here, as in a pose
         */
        void place(double screenX, double screenY, double scale, double heading, double brightness) {
            x = screenX;
            y = screenY;
            perPixel = 1 / scale;
            sideways = halfWidth * Math.sin(heading) * scale;
            light = Argb.share(brightness) * ONE;
        }
    }

    private final Rib[] ribs;
    private final int[] texels;
    private final int width;
    private final int height;
    private final double length;
    private final double axisRow;
    private long haze;
    private double top;
    private double bottom;

    /** Cuts a surface out of a {@link SkinPainter}'s picture. */
    RibbedSurface(Raster picture, Rib[] ribs) {
        this.ribs = ribs.clone();
        length = picture.width();
        Rectangle area = picture.paintedArea(0, picture.width());
        area = new Rectangle(-MARGIN, area.y - MARGIN, picture.width() + 2 * MARGIN, area.height + 2 * MARGIN);
        texels = picture.crop(area).pixels();
        width = area.width;
        height = area.height;
        axisRow = SkinPainter.REACH * length - area.y - 0.5;
        for (int i = 0; i < ribs.length; i++) {
            Rib rib = ribs[i];
            rib.column = (int) ((rib.along * length + MARGIN - 0.5) * ONE);
            int from = (int) (ribs[Math.max(0, i - 1)].along * length) - 1;
            int to = (int) (ribs[Math.min(ribs.length - 1, i + 1)].along * length) + 2;
            Rectangle near = picture.paintedArea(Math.max(0, from), Math.min(picture.width(), to));
            if (!near.isEmpty()) {
                rib.top = (near.y - 1) / length - SkinPainter.REACH;
                rib.bottom = (near.y + near.height + 1) / length - SkinPainter.REACH;
            }
        }
    }

    Rib rib(int index) {
        return ribs[index];
    }

    /** Sets the light that the water adds, as 0xRRGGBB. The ribs' brightness must leave room for it. */
    void setHaze(int rgb) {
        haze = WidePixel.of(rgb);
    }

    /** Ends the placing of ribs, and grows {@code bounds} to hold the surface. */
    void settle(Rectangle bounds) {
        top = Double.MAX_VALUE;
        bottom = -Double.MAX_VALUE;
        for (Rib rib : ribs) {
            if (rib.top < rib.bottom) {
                double bulge = Math.abs(rib.sideways) + 1;
                top = Math.min(top, rib.y + rib.top / rib.perPixel);
                bottom = Math.max(bottom, rib.y + rib.bottom / rib.perPixel);
                bounds.add((int) Math.floor(rib.x - bulge), (int) Math.floor(top));
                bounds.add((int) Math.ceil(rib.x + bulge), (int) Math.ceil(bottom));
            }
        }
    }

    /** Draws the cut at screen height {@code y} over {@code line}, where screen x falls at {@code (x + shift) * zoom}. */
    void drawRow(int[] line, double y, double shift, int zoom, boolean noseFirst) {
        if (y < top || y > bottom) {
            return;
        }
        int first = ribs.length;
        int last = -1;
        for (int i = 0; i < ribs.length; i++) {
            double down = (y - ribs[i].y) * ribs[i].perPixel;
            if (down > ribs[i].top && down < ribs[i].bottom) {
                first = Math.min(first, Math.max(0, i - 1));
                last = Math.min(ribs.length - 1, i + 1);
            }
        }
        for (int i = first; i <= last; i++) {
            Rib rib = ribs[i];
            double down = (y - rib.y) * rib.perPixel;
            double off = (down - rib.middle) / rib.halfHeight;
            rib.bulge = off * off < 1 ? rib.sideways * Math.sqrt(1 - off * off) : 0;
            rib.row = Math.max(0, Math.min((height - 2) * ONE, (int) ((axisRow + down * length) * ONE)));
        }
        for (int n = first; n < last; n++) {
            int i = noseFirst ? n : first + last - 1 - n;
            Rib front = ribs[i];
            Rib rear = ribs[i + 1];
            if ((front.bulge == 0) != (rear.bulge == 0)) {
                drawCrossSection(line, front.bulge == 0 ? rear : front, shift, zoom);
            }
            drawStretch(
                    line, rear, (rear.x + rear.bulge + shift) * zoom, front, (front.x + front.bulge + shift) * zoom);
            drawStretch(
                    line, front, (front.x - front.bulge + shift) * zoom, rear, (rear.x - rear.bulge + shift) * zoom);
        }
    }

    /** Where the body ends between two ribs, the flanks are partly transparent and would let the water show through. */
    private void drawCrossSection(int[] line, Rib rib, double shift, int zoom) {
        double bulge = Math.abs(rib.bulge);
        drawStretch(line, rib, (rib.x - bulge + shift) * zoom, rib, (rib.x + bulge + shift) * zoom);
    }

    /** A stretch that runs from right to left faces away from the viewer, and covers no pixel. */
    private void drawStretch(int[] line, Rib left, double leftX, Rib right, double rightX) {
        int from = Math.max(0, (int) (leftX + 0.5));
        int to = Math.min(line.length, (int) (rightX + 0.5));
        if (from >= to) {
            return;
        }
        double step = 1 / (rightX - leftX);
        double start = Math.min(1, (from + 0.5 - leftX) * step);
        int column = left.column + (int) ((right.column - left.column) * start);
        int row = left.row + (int) ((right.row - left.row) * start);
        int light = left.light + (int) ((right.light - left.light) * start);
        int columnStep = (int) ((right.column - left.column) * step);
        int rowStep = (int) ((right.row - left.row) * step);
        int lightStep = (int) ((right.light - left.light) * step);
        for (int x = from; x < to; x++, column += columnStep, row += rowStep, light += lightStep) {
            int at = (row >> 16) * width + (column >> 16);
            int topLeft = texels[at];
            int topRight = texels[at + 1];
            int bottomLeft = texels[at + width];
            int bottomRight = texels[at + width + 1];
            if ((topLeft | topRight | bottomLeft | bottomRight) != 0) {
                int across = (column >> 8) & 0xff;
                long above = WidePixel.mix(WidePixel.of(topLeft), WidePixel.of(topRight), across);
                long below = WidePixel.mix(WidePixel.of(bottomLeft), WidePixel.of(bottomRight), across);
                int pixel = WidePixel.toPixel(WidePixel.mix(above, below, (row >> 8) & 0xff), light >> 16, haze);
                line[x] = line[x] == 0 ? pixel : Argb.over(pixel, line[x]);
            }
        }
    }
}
