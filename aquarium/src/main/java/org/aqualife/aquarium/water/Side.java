package org.aqualife.aquarium.water;

/** One of the two edges of a tank at which a neighbour can be. */
public enum Side {
    LEFT,
    RIGHT;

    public Side opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }

    /** The sign of a movement towards this side. */
    int sign() {
        return this == LEFT ? -1 : 1;
    }
}
