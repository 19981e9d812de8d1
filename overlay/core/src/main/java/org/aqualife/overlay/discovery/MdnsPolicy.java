package org.aqualife.overlay.discovery;

import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;

/**
 * Decides whether this peer runs mDNS. Everybody who does reads everybody else's records, so where broadcast works it is
 * left to the two ends of a chain.
 */
final class MdnsPolicy {
    private final Loop loop;
    private final RingPosition position;
    private long beaconHeardAt = Long.MIN_VALUE / 2;

    /** When {@link #on} last matched what was wanted. */
    private long agreedAt;

    private boolean on;

    MdnsPolicy(Loop loop, RingPosition position) {
        this.loop = loop;
        this.position = position;
    }

    void start() {
        agreedAt = loop.now();
    }

    void beaconHeard() {
        beaconHeardAt = loop.now();
    }

    /** @param following whether this peer is about to join another, which advertises the subnet meanwhile */
    void review(boolean following) {
        boolean deaf = loop.now() - beaconHeardAt > Timing.BEACONS_MISSED;
        boolean wanted = deaf || (!following && (position.isHead() || position.isTail()));
        if (wanted != on && loop.now() - agreedAt >= (on ? Timing.MDNS_STOP : Timing.MDNS_START)) {
            on = wanted;
            loop.advertise(on);
        }
        if (wanted == on) {
            agreedAt = loop.now();
        }
    }
}
