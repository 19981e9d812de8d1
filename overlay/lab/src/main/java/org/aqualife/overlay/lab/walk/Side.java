package org.aqualife.overlay.lab.walk;

/** A direction on a ring. The successor is on the right. */
public enum Side {
    LEFT,
    RIGHT;

    public Side opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
