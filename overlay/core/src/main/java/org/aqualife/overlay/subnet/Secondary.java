package org.aqualife.overlay.subnet;

/** The secondary connections, in ring order. Each is the known address of an edge peer, not an open link. */
public enum Secondary {
    SECOND_PREVIOUS_UPPER,
    PREVIOUS_LOWER,
    /** Inner peers only. */
    PREVIOUS_UPPER,
    /** Inner peers only. */
    NEXT_LOWER,
    NEXT_UPPER,
    SECOND_NEXT_LOWER
}
