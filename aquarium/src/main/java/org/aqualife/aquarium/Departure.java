package org.aqualife.aquarium;

/** Why a tank gives a fish up. */
public enum Departure {
    /** It swam out. */
    LEFT,
    DIED,
    REMOVED,
    /** Another tank has a later copy. */
    DUPLICATE
}
