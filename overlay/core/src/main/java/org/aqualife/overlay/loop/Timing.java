package org.aqualife.overlay.loop;

/** Every timing of the overlay, in milliseconds, with its reason. */
public final class Timing {
    /** Two a second cost a peer half a kilobyte a second, nearly all of it packet headers. */
    public static final long HEARTBEAT = 500;

    /** A peer that answers its neighbour's heartbeats waits this much longer for one, and then sends its own. */
    public static final long HEARTBEAT_SLACK = 30;

    /**
     * A heartbeat is later than TCP takes to send it again: ping the peer and ask witnesses, well before the verdict.
     */
    public static final long LATE = 950;

    /** Outlasts a one-second pause that begins just before a heartbeat is due. */
    public static final long MIN_SILENCE = 1_650;

    /** The most that a history of slow heartbeats, or a witness's {@code Testimony}, can stretch the time-out to. */
    public static final long MAX_SILENCE = 3_500;

    /** A link this silent is replaced if witnesses reach its peer. The new link gets one ping before the verdict. */
    public static final long STALLED_LINK = MAX_SILENCE - LATE;

    /** After this long, one slow heartbeat counts for half as much in the time-out. */
    public static final HalfLife JITTER_HALF_LIFE = new HalfLife(10_000);

    /**
     * Four {@code CallBack} broadcasts fit between {@link #LATE} and {@link #MIN_SILENCE}, the last just before the
     * verdict.
     */
    public static final long CALL_BACK = 210;

    /** How long witnesses get to contradict a refused dial. */
    public static final long REFUSAL_GRACE = 300;

    /** Keeps a link that closes as soon as it opens from being dialled in a tight loop. */
    public static final long REDIAL = 50;

    /** Longer than TCP takes to connect across the world, and short enough for a detour to beat {@link #MIN_SILENCE}. */
    public static final long STALLED_DIAL = 300;

    /** Time for a relay to send a {@code Summons} and have the far peer dial in, even over slow wide-area links. */
    public static final long DETOUR_LIMIT = 4_000;

    /** A verdict older than this says nothing about a peer that others still list. */
    public static final long SUSPICION_MEMORY = 30_000;

    /**
     * A timer this overdue means that the process itself stood still, and the rest of the delay counts for no time-out.
     * This much does count, so that a process that is paused again and again still detects failures.
     */
    public static final long STALL = 250;

    /** A timer is late when it is this overdue. That is more than the 16 ms that Windows rounds a sleep to. */
    public static final long PUNCTUAL = 20;

    /** After this long, the lag of the timers counts for half as much. */
    public static final HalfLife LAG_HALF_LIFE = new HalfLife(6_000);

    /** A longer delay adds no more lag than this: it may be a pause, after which the peer should be quick. */
    public static final long MAX_LAG_PER_DELAY = 100;

    /** So much lag slows nothing down: it covers a cold start, or a pause. */
    public static final long HARMLESS_LAG = 400;

    /** Each further such amount makes every time-out longer by its usual length. */
    public static final long LAG_PER_SLOWDOWN = 30;

    /** A factor, not a time. In the simulator, a crowd on one core needs 32 to recover every time. */
    public static final int MAX_SLOWDOWN = 64;

    /** Longer than a dial and a round trip between distant subnets usually take. */
    public static final long JOIN_RETRY = 700;

    /** Whatever made a peer send {@code TryLater} is usually over within a few round trips. */
    public static final long TRY_LATER = 60;

    /** Outlasts the detection and repair of a crashed successor. After it, the joiner is a ring of one again. */
    public static final long JOIN_LIMIT = 5_000;

    /** A repair that takes longer has probably met a second failure: check all other candidates at once. */
    public static final long SLOW_REPAIR = 200;

    /** How long a crashed predecessor's own predecessor gets to report before its range is taken over without it. */
    public static final long ORPHANED_RANGE = 2_500;

    /** The first and the longest wait between tries of something that keeps failing. */
    public static final long FIRST_RETRY = 1_000;

    public static final long LAST_RETRY = 8_000;

    public static final RetrySchedule RETRIES = RetrySchedule.doubling(FIRST_RETRY, LAST_RETRY);

    /** With no late answer for this long, requests are repeated at the usual rate again. */
    public static final long LATENESS_MEMORY = 20_000;

    /** Bounds the time for which two rings in one subnet stay apart. */
    public static final long BEACON = 1_000;

    /** Without a beacon for this long, broadcast is taken not to work. Even an overloaded head sends three. */
    public static final long BEACONS_MISSED = 30_000;

    /** Broadcast has usually closed the ring by then, and loading mDNS would have competed with it. */
    public static final long MDNS_START = 800;

    /** Starting mDNS is costly, so it outlasts a repair that makes its peer an inner one for a moment. */
    public static final long MDNS_STOP = 5_000;

    /** One beacon answers every newcomer of this interval, which keeps a simultaneous start quiet. */
    public static final long BEACON_ANSWER = 50;

    /** A peer that is about to join a beacon's sender sends no beacon for this long; by then its hello may be lost. */
    public static final long FOLLOWING = 300;

    /** Beacons that answer within a subnet come within this time; the sender of the best gets a {@code Hello}. */
    public static final long GATHER = 20;

    /** The local subnet gets this long to answer before a remote contact is tried. */
    public static final long LOCAL_FIRST = 150;

    /** How often a chain reports to a bootstrap server, which is how soon a restarted one is useful again. */
    public static final long LISTING = 10_000;

    /** A finger that could not be found is not looked for again sooner. */
    public static final long FINGER_RETRY = 10_000;

    /** After a roll call, this long passes before anybody answers: the ring closes, and the call gets ahead. */
    public static final long ROLL_CALL_ANSWER = 250;

    /** After a roll call, a lease that is not renewed within this time ends, and a silent link is checked. */
    public static final long ROLL_CALL_LIMIT = 700;

    /** Outlasts any stall of a link that does not end in a verdict, and so in a roll call of its own. */
    public static final long ROLL_CALL_CARRIED = 2 * MAX_SILENCE;

    /** The store's period. Failures come with a roll call, so it bounds only how stale a replica gets. */
    public static final long UPKEEP = 60_000;

    /** Two renewals may be missed before a replica asks its root. */
    public static final long LEASE = 3 * UPKEEP;

    /** Changes to the ring come in bursts; the store waits this long, and deals with them together. */
    public static final long STORE_BATCH = 40;

    /** A new root gives an entry's replicas this long to report before it chooses others. */
    public static final long STORE_GATHER = 200;

    /** Several tries fit into the time that a lost peer's work may go unclaimed. */
    public static final long STORE_RETRY = 250;

    /** Quick for the two seconds in which a repair usually ends, and then ever slower. */
    public static final RetrySchedule STORE_RETRIES =
            RetrySchedule.doubling(STORE_RETRY, LAST_RETRY).precededBy(7, STORE_RETRY);

    /** Outlasts the repair of a lost subnet. */
    public static final long REQUEST_LIMIT = 10_000;

    /** The largest block reaches three replicas at 1 Mbit/s in half this time. */
    public static final long BLOCK_LIMIT = 60_000;

    /** Several tries fit into {@link #LEAVE_LIMIT}. */
    public static final long HANDOFF_RETRY = 120;

    /** A leaving peer that has found no taker by then also tries peers to which it may have no link. */
    public static final long HANDOFF_FURTHER = 2 * HANDOFF_RETRY;

    /** What an application gets to hand its work over; the process must be gone within two seconds. */
    public static final long LEAVE_LIMIT = 1_000;

    private Timing() {}
}
