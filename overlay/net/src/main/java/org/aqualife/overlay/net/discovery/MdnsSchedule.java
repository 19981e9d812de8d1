package org.aqualife.overlay.net.discovery;

import java.util.random.RandomGenerator;
import org.aqualife.overlay.loop.Backoff;
import org.aqualife.overlay.loop.RetrySchedule;

/** When to ask and when to answer on one adapter, in milliseconds of a monotonic clock. It does no I/O. */
final class MdnsSchedule {
    /** Everybody answers each query, so this is how soon a healed partition or a lifted filter is noticed. */
    static final long QUERY_PERIOD = 10_000;

    /** The first pause between queries. It doubles until it reaches the period. */
    static final long FIRST_PAUSE = 1_000;

    /** RFC 6762 lets a record be multicast once a second, however many ask. */
    static final long RESPONSE_PAUSE = 1_000;

    private static final long NEVER = Long.MAX_VALUE;

    private final RandomGenerator random;
    private final Backoff pauses = new Backoff(RetrySchedule.doubling(FIRST_PAUSE, QUERY_PERIOD));
    private long queryAt;
    private long responseAt = NEVER;
    private long quietUntil;

    MdnsSchedule(long now, RandomGenerator random) {
        this.random = random;
        queryAt = now;
        quietUntil = now;
    }

    /** True if it is time to ask, which the caller then must. A response goes with each query, as an announcement. */
    boolean takeQuery(long now) {
        if (now < queryAt) {
            return false;
        }
        queryAt = now + pauses.next() + jitter();
        asked(now);
        return true;
    }

    boolean takeResponse(long now) {
        if (now < responseAt) {
            return false;
        }
        responseAt = NEVER;
        quietUntil = now + RESPONSE_PAUSE;
        return true;
    }

    void asked(long now) {
        responseAt = Math.min(responseAt, Math.max(now + jitter(), quietUntil));
    }

    /** Another's query stands in for the next of this peer, so that a subnet asks equally often whatever its size. */
    void queryOverheard(long now) {
        if (pauses.peek() == QUERY_PERIOD) {
            queryAt = now + QUERY_PERIOD + jitter();
        }
    }

    /** Nobody may have heard of this peer, so the queries start again at the shortest pause. */
    void sendFailed(long now) {
        pauses.reset();
        queryAt = now + FIRST_PAUSE;
    }

    long nextDeadline() {
        return Math.min(queryAt, responseAt);
    }

    /** Keeps peers that heard the same packet from sending in the same instant. */
    private long jitter() {
        return random.nextLong(20, 120);
    }
}
