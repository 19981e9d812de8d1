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
    private static final double MOST = Timing.HARMLESS_STRAIN + Timing.MAX_SLOWDOWN * Timing.STRAIN_PER_SLOWDOWN;

    /** In milliseconds behind; what is older counts for less. */
    private double behind;

    private boolean reported;

    /** @param late the part of {@code elapsed} during which a timer was late */
    void add(long elapsed, long late) {
        double faded = Timing.STRAIN_HALF_LIFE.decay(behind, elapsed);
        behind = Math.min(faded + (double) Math.min(late, Timing.STRAIN_PER_DELAY), MOST);
        if (reported ? behind < Timing.HARMLESS_STRAIN / 2.0 : slowdown() > 1) {
            reported = !reported;
            Logger.info(reported ? "This computer is overloaded, so time-outs are longer" : "The overload is over");
        }
    }

    int slowdown() {
        double excess = Math.max(0, behind - Timing.HARMLESS_STRAIN);
        return (int) Math.min(1 + excess / Timing.STRAIN_PER_SLOWDOWN, Timing.MAX_SLOWDOWN);
    }
}
