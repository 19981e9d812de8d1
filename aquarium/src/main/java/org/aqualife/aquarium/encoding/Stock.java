package org.aqualife.aquarium.encoding;

/**
 * The wild fish of some tanks.
 *
 * @param fish those whose records have their root there, and those that are about to be restored from a disk or born
 * @param quota how many the tanks would have hatched or bred for themselves
 */
public record Stock(long fish, long quota) {
    public static final Stock NONE = new Stock(0, 0);

    public Stock plus(Stock other) {
        return new Stock(fish + other.fish, quota + other.quota);
    }
}
