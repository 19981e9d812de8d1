package org.aqualife.imaging.reef;

import java.awt.Rectangle;
import java.util.Arrays;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Raster;

/**
 * A rock, coral or plant at its place in the picture. Each is wholly behind the fish or wholly in front of them, so no
 * fish is ever seen to pass through one.
 */
public final class Prop {
    private static final double WAVES_PER_SECOND = 0.15;

    private final Raster still;
    private final Raster frame;
    private final int x;
    private final int y;
    private final boolean inFront;
    private final double reach;
    private final double phase;
    private final int[] rowStart;
    private final int[] rowEnd;
    private final int[] line;

    /**
     * Trims a picture whose corner is at ({@code x}, {@code y}).
     *
     * @param reach how many pixels the top sways to either side; 0 for stone
     */
    Prop(Raster picture, int x, int y, boolean inFront, double reach, double phase) {
        Rectangle area = picture.paintedArea(0, picture.width());
        area.grow(reach > 0 ? (int) reach + 3 : 0, 0);
        still = picture.crop(area);
        frame = reach > 0 ? picture.crop(area) : still;
        this.x = x + area.x;
        this.y = y + area.y;
        this.inFront = inFront;
        this.reach = reach;
        this.phase = phase;
        line = new int[still.width()];
        rowStart = new int[still.height()];
        rowEnd = new int[still.height()];
        for (int at = 0; at < still.pixels().length; at++) {
            if (still.pixels()[at] != 0) {
                int row = at / line.length;
                rowStart[row] = rowEnd[row] == 0 ? at % line.length : rowStart[row];
                rowEnd[row] = at % line.length + 1;
            }
        }
    }

    public Raster frame() {
        return frame;
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public boolean inFront() {
        return inFront;
    }

    public boolean sways() {
        return reach > 0;
    }

    /** Redraws a prop that {@link #sways} as it is at this time: a wave climbs from its foot, growing as it goes. */
    public void sway(double seconds) {
        int[] pixels = still.pixels();
        double now = 2 * Math.PI * WAVES_PER_SECOND * seconds + phase;
        double swell = 0.4 * Math.sin(0.37 * now);
        for (int row = 0; row < still.height(); row++) {
            double up = 1 - (double) row / still.height();
            double shift = reach * up * Math.sqrt(up) * (swell + 0.6 * Math.sin(now - 3.4 * up));
            int whole = (int) Math.floor(shift);
            int part = Argb.share(shift - whole);
            int start = row * line.length;
            Arrays.fill(line, 0);
            if (rowEnd[row] > 0) {
                for (int column = rowStart[row]; column <= rowEnd[row]; column++) {
                    line[column + whole] = Argb.mix(pixels[start + column], pixels[start + column - 1], part);
                }
            }
            System.arraycopy(line, 0, frame.pixels(), start, line.length);
        }
    }
}
