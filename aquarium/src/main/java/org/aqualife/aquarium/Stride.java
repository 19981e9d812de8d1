package org.aqualife.aquarium;

/**
 * How long the water's steps are. A tank that somebody is looking at takes short ones, and keeps real time even on an
 * overloaded computer. Any other takes long ones, since waking up is most of what a step costs, and slows down with its
 * peer's clock.
 */
final class Stride {
    /** The window draws the frames in between. */
    private static final long SHORT_MILLIS = 50;

    /** In aquarium time. The water would cut a longer step into pieces. */
    private static final long LONG_MILLIS = 250;

    /** A window that draws at all looks far more often than this, and one that begins to is noticed within it. */
    private static final long ATTENTION_MILLIS = 2_000;

    private final long unwatchedMillis;
    private volatile boolean lookedAt;
    private long total;
    private long watchedUntil = ATTENTION_MILLIS;

    Stride(double speed) {
        unwatchedMillis = Math.max(SHORT_MILLIS, Math.round(LONG_MILLIS / Math.max(1, speed)));
    }

    /** May be called from any thread. */
    void watch() {
        lookedAt = true;
    }

    /** Returns the milliseconds that a step is to cover, given those that have passed on the peer's clock. */
    long take(long elapsed, int slowdown) {
        long millis = total < watchedUntil ? elapsed * slowdown : elapsed;
        total += millis;
        if (lookedAt) {
            lookedAt = false;
            watchedUntil = total + ATTENTION_MILLIS;
        }
        return millis;
    }

    /** The milliseconds of all steps so far. */
    long total() {
        return total;
    }

    /** The wait until the next step, on the peer's clock. */
    long next(int slowdown) {
        return total < watchedUntil
                ? Math.max(1, SHORT_MILLIS / slowdown)
                : Math.min(unwatchedMillis, ATTENTION_MILLIS / slowdown);
    }
}
