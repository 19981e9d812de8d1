package org.aqualife.overlay;

/** A task that is waiting for its time. */
public interface Timer {
    /** Does nothing if the task has run already. */
    void cancel();
}
