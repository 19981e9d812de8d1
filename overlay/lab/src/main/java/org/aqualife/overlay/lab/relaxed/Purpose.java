package org.aqualife.overlay.lab.relaxed;

/** What a message is sent for. */
enum Purpose {
    /** For the relaxed ring, all that moves a pointer or asks to. For Chord, stabilisation. */
    MAINTENANCE("Maintenance"),
    SUCCESSOR_LISTS("Successor lists"),
    /** The predecessor lists and the ring's name, which the paper does not pass on. */
    OTHER_LISTS("Other lists"),
    FINGERS("Fingers"),
    JOIN_LOOKUPS("Joins' lookups"),
    LOOKUPS("Lookups"),
    HEARTBEATS("Heartbeats"),
    /** Pings, and questions to witnesses. */
    FAILURE_DETECTION("Failure detection");

    final String label;

    Purpose(String label) {
        this.label = label;
    }
}
