package org.aqualife.overlay.loop;

/**
 * Notices answers that come after their request is over, which show that it was repeated needlessly. Quick repeats are
 * meant for a peer that has gone; one that is merely overloaded would never catch up with them.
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

    /** The usual schedule, or the slowest one while answers are late. */
    public RetrySchedule adjust(RetrySchedule usual, long now) {
        return lasts(now) ? RetrySchedule.fixed(Timing.LAST_RETRY) : usual;
    }
}
