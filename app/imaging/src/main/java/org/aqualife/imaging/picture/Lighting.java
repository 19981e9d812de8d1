package org.aqualife.imaging.picture;

import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Raster;

/** The light that fell on a photographed sheet: measured on bare paper, and continued smoothly under the drawing. */
final class Lighting {
    private static final int CELL = 8;
    private static final int ROUNDS = 250;
    /** What is this close to the paper's brightness becomes pure white. */
    private static final double WHITE = 0.92;
    /** A camera lifts blacks, and crayon is pale; this much of the range is taken off the dark end. */
    private static final double BLACK = 0.08;

    private final Raster photo;
    private final int columns;
    private final int rows;
    private final double[][] light;

    Lighting(Raster photo, Mask paper) {
        this.photo = photo;
        columns = photo.width() / CELL + 2;
        rows = photo.height() / CELL + 2;
        light = new double[][] {measure(paper, 0), measure(paper, 1), measure(paper, 2)};
    }

    /** The opaque colour that this pixel would have under even, white light. */
    int corrected(int at) {
        int x = at % photo.width();
        int y = at / photo.width();
        int cell = y / CELL * columns + x / CELL;
        double across = (double) (x % CELL) / CELL;
        double down = (double) (y % CELL) / CELL;
        int pixel = Argb.OPAQUE;
        for (int i = 0; i < light.length; i++) {
            double above = light[i][cell] + (light[i][cell + 1] - light[i][cell]) * across;
            double below =
                    light[i][cell + columns] + (light[i][cell + columns + 1] - light[i][cell + columns]) * across;
            double share = MarkDetector.channel(photo.pixels()[at], i) / Math.max(1, above + (below - above) * down);
            pixel |= Math.min(0xff, Argb.share((share - BLACK) / (WHITE - BLACK))) << (16 - 8 * i);
        }
        return pixel;
    }

    private double[] measure(Mask paper, int channel) {
        double[] cells = new double[columns * rows];
        int[] counts = new int[cells.length];
        double sum = 0;
        int count = 0;
        for (int at = 0; at < photo.pixels().length; at++) {
            if (paper.has(at)) {
                int cell = (at / photo.width() + CELL / 2) / CELL * columns + (at % photo.width() + CELL / 2) / CELL;
                int value = MarkDetector.channel(photo.pixels()[at], channel);
                cells[cell] += value;
                counts[cell]++;
                sum += value;
                count++;
            }
        }
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = counts[cell] > 0 ? cells[cell] / counts[cell] : sum / Math.max(1, count);
        }
        for (int round = 0; round < ROUNDS; round++) {
            relax(cells, counts);
        }
        return cells;
    }

    /** Moves each cell without paper to its neighbours' mean and beyond, which settles far sooner than the mean would. */
    private void relax(double[] cells, int[] counts) {
        for (int cell = 0; cell < cells.length; cell++) {
            if (counts[cell] == 0) {
                double around = cells[cell % columns > 0 ? cell - 1 : cell]
                        + cells[cell % columns < columns - 1 ? cell + 1 : cell]
                        + cells[cell >= columns ? cell - columns : cell]
                        + cells[cell + columns < cells.length ? cell + columns : cell];
                cells[cell] += 1.8 * (around / 4 - cells[cell]);
            }
        }
    }
}
