package org.aqualife.overlay;

import org.jspecify.annotations.Nullable;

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

    /** For showing what goes on; {@link #lost} and {@link #neighboursChanged} are the calls to act on. */
    default void suspicion(Contact neighbour, Suspicion suspicion) {}

    /**
     * Somewhere in the ring a peer has gone, or come back from being taken for gone. Every peer gets this call, within a
     * network delay for each peer in between: it is the moment to renew what a lost peer may have known.
     */
    default void rollCall() {}

    /**
     * Another running peer has this one's identity, as happens when computers are cloned from one image. The ring holds
     * both. Only one of the two gets this call, once, and should start again under a new identity.
     */
    default void cloned(Contact twin) {}

    /**
     * This peer is the root of an entry that a writer, a replica or a former root has offered. Whichever of the two has
     * the higher version stands.
     *
     * @param writer {@code null} unless the entry has just been written
     * @param before what stood until now, if anything
     */
    default void offered(@Nullable Contact writer, Entry offered, @Nullable Entry before) {}

    /**
     * The peer is about to leave. It stays in the ring until {@code done} is run and the store has handed off what it
     * holds, but no longer than a second.
     */
    default void leaving(Runnable done) {
        done.run();
    }
}
