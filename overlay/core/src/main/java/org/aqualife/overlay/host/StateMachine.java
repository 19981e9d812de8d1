package org.aqualife.overlay.host;

/** What a host runs. It calls {@link #start} first, and {@link #advance} whenever {@link #nextDeadline} has come. */
public interface StateMachine extends NetworkListener {
    void start(long now);

    /** Runs the timers that are due. */
    void advance(long now);

    /**
     * Says that the host had nothing to do between these times, before it passes on what woke it. That is how a computer
     * that wakes late is told from one that cannot keep up.
     */
    default void idled(long from, long until) {}

    /** {@link Long#MAX_VALUE} if nothing is due, ever. */
    long nextDeadline();

    /** Runs a task as one of the machine's events. */
    void execute(long now, Runnable task);

    /** Begins to leave politely. {@link #hasLeft} tells when that is done. */
    void leave(long now);

    boolean hasLeft();
}
