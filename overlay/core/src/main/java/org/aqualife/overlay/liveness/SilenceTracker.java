package org.aqualife.overlay.liveness;

import org.aqualife.overlay.Contact;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;

/** What is known about the silence of one peer. */
final class SilenceTracker {
    final Contact peer;

    /** A neighbour is watched for as long as it is one; any other peer until it is heard once. */
    boolean neighbour;

    /** When to ask witnesses, or, while {@link #inquiring}, when to judge. */
    long deadline;

    boolean inquiring;
    boolean vouchedFor;
    boolean refused;

    /** The relay of the link to the peer, if it has been pinged too and has not answered. */
    @Nullable
    Contact silentRelay;

    long redialledAt = Long.MIN_VALUE / 2;

    /** When the link was last dropped for its silence, or else when the tracking began. */
    long replacedAt;

    private long lastHeard;

    /** The longest recent delay of a heartbeat. */
    private double jitter;

    SilenceTracker(Contact peer, long now) {
        this.peer = peer;
        this.lastHeard = now;
        this.replacedAt = now;
        this.deadline = now + Timing.LATE;
    }

    void heard(long now) {
        long gap = now - lastHeard;
        double faded = Timing.JITTER_HALF_LIFE.decay(jitter, gap);
        jitter = Math.max(faded, (double) Math.min(gap - Timing.HEARTBEAT, Timing.MAX_SILENCE));
        lastHeard = now;
        deadline = now + Timing.LATE;
        inquiring = false;
        vouchedFor = false;
        refused = false;
        silentRelay = null;
    }

    long silence(long now) {
        return now - lastHeard;
    }

    boolean wasHeardSinceReplacement() {
        return lastHeard > replacedAt;
    }

    /** The adaptive time-out: room for twice the worst delay that this peer has shown lately. */
    long tolerance() {
        return Math.min(Timing.MAX_SILENCE, Math.max(Timing.MIN_SILENCE, Timing.HEARTBEAT + Math.round(2 * jitter)));
    }
}
