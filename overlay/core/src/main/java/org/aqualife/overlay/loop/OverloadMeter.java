package org.aqualife.overlay.loop;

import org.tinylog.Logger;

/**
 * How much of the recent past a peer has been too busy to keep up with its timers, and the slowdown that follows from it.
 *
 * <p>On a host that is short of processor time, answers are late because nobody gets round to reading them. Time-outs at
 * their usual length would add retries and repairs to the load, and keep it up for ever.
 */
final class OverloadMeter {
    /** Any more would only prolong the slowdown once the host has time again. */
    private static final double MAX_LAG = Timing.HARMLESS_LAG + Timing.MAX_SLOWDOWN * Timing.LAG_PER_SLOWDOWN;

    /** The milliseconds for which timers were late; older ones count for less. */
    private double lag;

    private boolean reported;

    /** @param late the part of {@code elapsed} during which a timer was late */
    void add(long elapsed, long late) {
        double faded = Timing.LAG_HALF_LIFE.decay(lag, elapsed);
        lag = Math.min(faded + (double) Math.min(late, Timing.MAX_LAG_PER_DELAY), MAX_LAG);
        if (reported ? lag < Timing.HARMLESS_LAG / 2.0 : slowdown() > 1) {
            reported = !reported;
            Logger.info(reported ? "This computer is overloaded, so time-outs are longer" : "The overload is over");
        }
    }

    int slowdown() {
        double excess = Math.max(0, lag - Timing.HARMLESS_LAG);
        return (int) Math.min(1 + excess / Timing.LAG_PER_SLOWDOWN, Timing.MAX_SLOWDOWN);
    }
}
