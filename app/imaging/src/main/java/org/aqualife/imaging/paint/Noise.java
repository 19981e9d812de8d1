package org.aqualife.imaging.paint;

/** Smooth randomness over the plane, with features about one unit across and values from 0 to 1. */
public record Noise(int seed) {
    /** Rises smoothly from 0 to 1 as {@code value} goes from {@code from} to {@code to}, which may be the smaller. */
    public static double ramp(double from, double to, double value) {
        double t = (value - from) / (to - from);
        return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
    }

    /** An unrelated value for each cell. */
    public double grain(int x, int y) {
        int hash = seed + x * 0x2c1b3c6d + y * 0x297a2d39;
        hash = (hash ^ (hash >>> 15)) * 0x85ebca6b;
        hash = (hash ^ (hash >>> 13)) * 0xc2b2ae35;
        return (hash >>> 8) / (double) (1 << 24);
    }

    public double smooth(double x, double y) {
        int cellX = (int) Math.floor(x);
        int cellY = (int) Math.floor(y);
        double across = ramp(0, 1, x - cellX);
        double above = grain(cellX, cellY) * (1 - across) + grain(cellX + 1, cellY) * across;
        double below = grain(cellX, cellY + 1) * (1 - across) + grain(cellX + 1, cellY + 1) * across;
        return above + (below - above) * ramp(0, 1, y - cellY);
    }

    /** Like {@link #smooth}, with finer detail on top. */
    public double rough(double x, double y) {
        return 0.58 * smooth(x, y)
                + 0.28 * smooth(1.7 * x - 1.2 * y + 17, 1.2 * x + 1.7 * y)
                + 0.14 * smooth(4.1 * x + 1.9 * y, 4.1 * y - 1.9 * x + 31);
    }

    /** A network of cells that repeats every {@code period} units: 0 on their borders, and more towards their middles. */
    public double cells(double x, double y, int period) {
        int cellX = (int) Math.floor(x);
        int cellY = (int) Math.floor(y);
        double nearest = Double.MAX_VALUE;
        double second = Double.MAX_VALUE;
        for (int j = cellY - 1; j <= cellY + 1; j++) {
            for (int i = cellX - 1; i <= cellX + 1; i++) {
                int tileX = Math.floorMod(i, period);
                int tileY = Math.floorMod(j, period);
                double dx = i + 0.1 + 0.8 * grain(tileX, tileY) - x;
                double dy = j + 0.1 + 0.8 * grain(tileX + period, tileY) - y;
                double distance = dx * dx + dy * dy;
                if (distance < nearest) {
                    second = nearest;
                    nearest = distance;
                } else if (distance < second) {
                    second = distance;
                }
            }
        }
        return Math.sqrt(second) - Math.sqrt(nearest);
    }
}
