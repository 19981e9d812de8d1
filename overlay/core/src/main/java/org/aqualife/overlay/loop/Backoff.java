package org.aqualife.overlay.loop;

/** How far one task has got along a {@link RetrySchedule}. */
public final class Backoff {
    private final RetrySchedule schedule;
    private int tries;

    public Backoff(RetrySchedule schedule) {
        this.schedule = schedule;
    }

    /** Counts a try, and returns the wait after it. */
    public long next() {
        return schedule.waitAfter(tries++);
    }

    /** What {@link #next} would return. */
    public long peek() {
        return schedule.waitAfter(tries);
    }

    public void reset() {
        tries = 0;
    }
}
