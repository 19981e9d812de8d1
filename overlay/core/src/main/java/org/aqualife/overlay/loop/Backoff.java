package org.aqualife.overlay.loop;

/** Waits that double from {@link Timing#FIRST_RETRY} to {@link Timing#LAST_RETRY}. */
public final class Backoff {
    private long wait = Timing.FIRST_RETRY;

    public long next() {
        long current = wait;
        wait = Math.min(2 * wait, Timing.LAST_RETRY);
        return current;
    }

    public void reset() {
        wait = Timing.FIRST_RETRY;
    }
}
