package org.aqualife.overlay.liveness;

/** Why a peer is suspected. */
public enum Verdict {
    /** Others reach it, but this peer does not. It keeps its range. */
    UNREACHABLE,
    /** Nobody who was asked reaches it. It may be behind a partition. */
    CRASHED,
    /** It said goodbye. */
    LEFT,
    /** It is alive under another key. */
    MOVED;

    /** Whether the peer's place in the ring is free. */
    public boolean isGone() {
        return this != UNREACHABLE;
    }
}
