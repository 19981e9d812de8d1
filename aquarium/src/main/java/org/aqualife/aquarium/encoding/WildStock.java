package org.aqualife.aquarium.encoding;

/**
 * The wild fish of some tanks.
 *
 * @param fish those whose records have their root there, and those that are about to be restored from a disk or born
 * @param quota how many the tanks would have hatched or bred for themselves
 */
public record WildStock(long fish, long quota) {
    public static final WildStock NONE = new WildStock(0, 0);

    public WildStock plus(WildStock other) {
        return new WildStock(fish + other.fish, quota + other.quota);
    }
}
