package org.aqualife.overlay;

/** A program that lives on a peer. Every call comes on the peer's one event loop, and must not block. */
public interface Application {
    /** The first call. The peer is a ring of one, and has begun to look for others. */
    void start(Overlay overlay);

    /** Follows {@link #start} at once, and comes again on each change. */
    default void neighboursChanged(Neighbours neighbours) {}

    /** A payload that the same application on another peer passed to {@link Overlay#send}. */
    default void received(Contact from, Bytes payload) {}

    /**
     * A neighbour, or a peer passed to {@link Overlay#check}, has left, or neither this peer nor those it asked can
     * reach it. Behind a partition it may well be alive.
     */
    default void lost(PeerId peer) {}

    /**
     * The peer is about to leave. It stays in the ring until {@code done} is run, but no longer than a second, so
     * that there is time to hand work over.
     */
    default void leaving(Runnable done) {
        done.run();
    }
}
