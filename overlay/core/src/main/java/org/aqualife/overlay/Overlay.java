package org.aqualife.overlay;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** A peer, as its {@link Application} uses it. Call it only from the peer's event loop. */
public interface Overlay {
    /** The largest payload, in bytes. */
    int MAX_PAYLOAD = 32 * 1024;

    /** This peer. Its id holds for the whole run; its key and addresses may change. */
    Contact self();

    Neighbours neighbours();

    /**
     * Sends a payload to any peer, this one included. It arrives at most once and in order, but is lost without
     * notice if the link breaks: acknowledge what matters.
     *
     * @throws IllegalArgumentException if the payload is larger than {@link #MAX_PAYLOAD}
     */
    void send(Contact to, Bytes payload);

    /** Finds the peer that is responsible for a key. The answer is empty if none replied in time. */
    void lookUp(Key key, Consumer<Optional<Contact>> answer);

    Store store();

    /** Takes another seat in this subnet's chain, by leaving the ring and joining it again. */
    void moveTo(long seat);

    /** Asks whether a peer is still there. If it is not, {@link Application#lost} follows. */
    void check(Contact peer);

    /**
     * The clock for time-outs and retries: milliseconds from an arbitrary origin, and virtual time in the simulator. It
     * leaves out the pauses of the process, and runs slowly while the computer is overloaded.
     */
    long now();

    /** The clock for whatever people see or other computers wait for: monotonic, and never slowed or stopped. */
    default long realNow() {
        return now();
    }

    /**
     * How many real milliseconds one of {@link #now} and {@link #after} takes at present. It is 1 unless the computer is
     * overloaded; then time-outs and retries wait longer, so that they do not add to the load.
     */
    int slowdown();

    /** Runs a task on the event loop, once, after so many milliseconds of {@link #now}. */
    Timer after(long millis, Runnable task);

    /** The same, after so many milliseconds of {@link #realNow}. */
    default Timer punctuallyAfter(long millis, Runnable task) {
        return after(millis, task);
    }

    /** The peer's own source of randomness, which the simulator seeds. Not for secrets. */
    RandomGenerator random();
}
