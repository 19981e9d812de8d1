package org.aqualife.overlay.loop;

/**
 * Learns from answers that come when their question is over, and so was repeated for nothing. Brisk repeats are meant
 * for a peer that has gone; one that is merely overloaded would never catch up with them.
 */
public final class LateAnswers {
    private long until = Long.MIN_VALUE;

    public void answeredLate(long now) {
        until = now + Timing.LATENESS_MEMORY;
    }

    public void answeredSlowly(long now) {
        if (lasts(now)) {
            answeredLate(now);
        }
    }

    public boolean lasts(long now) {
        return now < until;
    }

    /** For a roll call: whoever was slow may have gone. One that is still behind soon shows it again. */
    public void end() {
        until = Long.MIN_VALUE;
    }

    /** How long to wait for an answer before asking again. */
    public long waitFor(long usual, long now) {
        return lasts(now) ? Timing.LAST_RETRY : usual;
    }
}
