package org.aqualife.overlay.net.link;

import org.aqualife.overlay.loop.RetrySchedule;

/** Every bound and time-out of the links, with its reason. Times are in milliseconds. */
final class LinkLimits {
    /** Far more than neighbours, successors and fingers need. One more closes the link that was used longest ago. */
    static final int LINKS = 128;

    /** Per link or dial: about thirty of the largest messages. A receiver that is further behind has stalled. */
    static final int QUEUE_BYTES = 1024 * 1024;

    /** A queue of up to this size is never cut short for the sake of {@link #ALL_QUEUES_BYTES}. */
    static final int FAIR_QUEUE_BYTES = 64 * 1024;

    /** For all links, and again for all dials, so that many stalled receivers at once do not fill the heap. */
    static final int ALL_QUEUES_BYTES = 8 * 1024 * 1024;

    /** Per link. A full tank that is closed sends about a thousand messages within its last second. */
    static final int FRAMES_PER_SECOND = 10_000;

    /** For all tunnels together: the heartbeats and fish of thousands, or a few pictures every second. */
    static final int RELAYED_BYTES_PER_SECOND = 2 * 1024 * 1024;

    /** Heartbeats and fish are smaller than this; pieces of blocks are not. */
    static final int SMALL_PACKET = 1_024;

    /** What a tunnel adds to a packet, at most: the tunnel header, and the seal of the link to the relay. */
    static final int TUNNEL_OVERHEAD = 64;

    /** The waits of a relayed link before each direct dial that it tries. */
    static final long FIRST_UPGRADE = 1_000;

    static final RetrySchedule UPGRADES = RetrySchedule.doubling(FIRST_UPGRADE, 10_000);

    /** How long a direct link waits for what is still in the tunnel. No neighbour is suspected for that. */
    static final long UPGRADE_TIME = 500;

    /** From one host, and twice as many at once: enough for a room of tanks behind one address that start together. */
    static final int CONNECTIONS_PER_SECOND = 100;

    /** The largest packet from an end that has not shown the key. It leaves room for {@link MtuProbe}. */
    static final int HELLO_BYTES = 4_096;

    /** Accepted connections that are not links yet. One more closes the oldest of the host that has the most. */
    static final int HANDSHAKES = 64;

    static final long HANDSHAKE_TIME = 5_000;

    /** A dial has a thread for each address that it tries. One more fails at once. */
    static final int DIALS = 64;

    /** Long enough for TCP to repeat a lost SYN. */
    static final long DIAL_TIME = 2_000;

    /** A dying process may still accept a connection; the next try, this much later, gets the refusal. */
    static final long RETRY_PAUSE = 10;

    static final RetrySchedule REDIALS = attempt -> RETRY_PAUSE * (attempt + 1) * (attempt + 1);
    static final int TRIES_PER_ADDRESS = 4;

    /** After a refusal where a peer last answered, how long its other addresses have to show a sign of life. */
    static final long OTHER_ADDRESS_GRACE = 30;

    /** How many peers' last good address is remembered. */
    static final int REMEMBERED_HOSTS = 512;

    /** Look-ups of host names that may be under way. DNS can hang, and each holds a thread. */
    static final int LOOK_UPS = 8;

    /** How long an offer waits for a connection that the other end may have adopted already. */
    static final long OFFER_DELAY = 1_000;

    /** Longer than a round trip to the other side of the world, and short enough for a person to wait. */
    static final long PING_TIME = 500;

    /** Outlasts the store's period. A handshake costs as many bytes as six messages, and the time of a hundred. */
    static final long IDLE_TIME = 90_000;

    /** How long the other end has to close an idle link. */
    static final long RETIRE_TIME = 5_000;

    private LinkLimits() {}
}
