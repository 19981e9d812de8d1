package org.aqualife.aquarium.encoding;

/**
 * The wild fish of some tanks, counted in two ways. Each way misses some: a record that is changing its root, or a fish
 * that is crossing or waits to be revived.
 *
 * @param recorded those whose records have their root there
 * @param held those that are in the water, or are about to be restored from a disk
 * @param quota how many the tanks would have hatched or bred for themselves
 */
public record Stock(long recorded, long held, long quota) {
    public static final Stock NONE = new Stock(0, 0, 0);

    public Stock plus(Stock other) {
        return new Stock(recorded + other.recorded, held + other.held, quota + other.quota);
    }

    public long fish() {
        return Math.max(recorded, held);
    }
}
