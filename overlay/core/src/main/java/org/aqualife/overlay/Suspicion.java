package org.aqualife.overlay;

/** What a peer has come to think of a neighbour. */
public enum Suspicion {
    /** Others reach it, but this peer does not. */
    UNREACHABLE,
    CRASHED,
    /** It said goodbye. */
    LEFT,
    /** It was suspected, and has been heard again. */
    CLEARED
}
