package org.aqualife.overlay.net.link;

/** Every bound and time-out of the links, with its reason. Times are in milliseconds. */
final class LinkLimits {
    /** Far more than neighbours, successors and fingers need. One more closes the link that was used longest ago. */
    static final int LINKS = 128;

    /** Per link or dial: about thirty of the largest messages. A receiver that is further behind has stalled. */
    static final int QUEUE_BYTES = 1024 * 1024;

    /** Accepted connections that are not links yet. One more closes the oldest, so that idlers lock nobody out. */
    static final int HANDSHAKES = 64;

    static final long HANDSHAKE_TIME = 5_000;

    /** A dial has a thread for each address that it tries. One more fails at once. */
    static final int DIALS = 64;

    /** Long enough for TCP to repeat a lost SYN. */
    static final long DIAL_TIME = 2_000;

    /** A dying process may still accept a connection; the next try, this much later, gets the refusal. */
    static final long RETRY_PAUSE = 10;

    static final int TRIES_PER_ADDRESS = 4;

    /** After a refusal where a peer last answered, how long its other addresses have to show a sign of life. */
    static final long OTHER_ADDRESS_GRACE = 30;

    /** How many peers' last good address is remembered. */
    static final int REMEMBERED_HOSTS = 512;

    /** Look-ups of host names that may be under way. DNS can hang, and each holds a thread. */
    static final int LOOK_UPS = 8;

    /** How long an offer waits for a connection that the other end may have adopted already. */
    static final long OFFER_PATIENCE = 1_000;

    /** Longer than a round trip to the other side of the world, and short enough for a person to wait. */
    static final long PING_TIME = 500;

    static final long IDLE_TIME = 30_000;

    /** How long the other end has to close an idle link. */
    static final long RETIRE_TIME = 5_000;

    private LinkLimits() {}
}
