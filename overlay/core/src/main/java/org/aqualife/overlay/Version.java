package org.aqualife.overlay;

/** Of two entries with one name, the higher version wins. */
public record Version(long major, long minor) implements Comparable<Version> {
    /** The version of every block, so an entry under a block's hash deletes it. */
    public static final Version BLOCK = new Version(0, 0);

    public boolean isAfter(Version other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(Version other) {
        return major != other.major ? Long.compare(major, other.major) : Long.compare(minor, other.minor);
    }
}
