package org.aqualife.aquarium;

import org.aqualife.aquarium.water.Water;
import org.aqualife.overlay.loop.Timing;

/**
 * How long the water's steps are, in real time. A tank that somebody is looking at takes short ones. Any other takes
 * long ones, since waking the thread is most of what a step costs.
 */
final class StepPacer {
    /** The window draws the frames in between. */
    private static final long SHORT_MILLIS = 50;

    /** A tank that stood still for longer has been taken for crashed, and its fish have swum on elsewhere. */
    private static final long LONGEST_MILLIS = Timing.MAX_SILENCE;

    /** A tank counts as watched for this long after a snapshot. A visible window asks far more often. */
    private static final long WATCHED_MILLIS = 2_000;

    private final long unwatchedMillis;
    private volatile boolean lookedAt;
    private long total;
    private long watchedUntil = WATCHED_MILLIS;

    StepPacer(double speed) {
        unwatchedMillis = Math.max(SHORT_MILLIS, Math.round(1_000 * Water.MAX_PIECE_SECONDS / Math.max(1, speed)));
    }

    /** May be called from any thread. */
    void watch() {
        lookedAt = true;
    }

    /** Returns the milliseconds that a step is to cover, given those that have passed. */
    long take(long elapsed) {
        long millis = Math.min(elapsed, LONGEST_MILLIS);
        total += millis;
        if (lookedAt) {
            lookedAt = false;
            watchedUntil = total + WATCHED_MILLIS;
        }
        return millis;
    }

    /** The milliseconds of all steps so far. */
    long total() {
        return total;
    }

    /** The wait until the next step. */
    long next() {
        return total < watchedUntil ? SHORT_MILLIS : unwatchedMillis;
    }
}
