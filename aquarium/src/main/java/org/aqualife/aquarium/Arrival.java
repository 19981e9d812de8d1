package org.aqualife.aquarium;

/** Why a tank takes charge of a fish. */
public enum Arrival {
    /** Once in a fish's life. */
    BORN,
    /** It swam in. */
    ARRIVED,
    /** The tank that had it is gone. */
    REVIVED,
    /** It was on this tank's disk, and is nowhere else. */
    RESTORED
}
