package org.aqualife.overlay.ring;

/** The lists that flow round the ring from neighbour to neighbour. Their numbers are part of the wire format. */
public enum FeedTopic {
    SUCCESSORS(0, false),
    PREDECESSORS(1, true),
    /** The peer with the lowest key. */
    FIRST(2, true),
    /** The nearest edge peers counter-clockwise. */
    EDGES_BEHIND(3, true),
    /** The nearest edge peers clockwise. */
    EDGES_AHEAD(4, false);

    public final int number;
    final boolean clockwise;

    FeedTopic(int number, boolean clockwise) {
        this.number = number;
        this.clockwise = clockwise;
    }
}
