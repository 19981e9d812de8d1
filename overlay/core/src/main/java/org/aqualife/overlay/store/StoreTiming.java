package org.aqualife.overlay.store;

import org.aqualife.overlay.loop.Timing;

/**
 * The timings of a store that depend on how slow its links and how large its blocks are, in milliseconds. All peers of
 * a ring must have the same. {@link Timing} gives the reason for each.
 *
 * @param rollCallLimit must outlast a roll call's answer, a retry and a message's way, or sound leases end
 * @param piece how long a supplier gets to send one piece of a block
 */
public record StoreTiming(long period, long lease, long gather, long retry, long rollCallLimit, long piece) {
    public static final StoreTiming STANDARD = new StoreTiming(
            Timing.UPKEEP,
            Timing.LEASE,
            Timing.STORE_GATHER,
            Timing.STORE_RETRY,
            Timing.ROLL_CALL_LIMIT,
            Timing.JOIN_RETRY);

    /** {@link Timing#STORE_RETRIES}, in proportion. */
    long retryAfter(int tries) {
        return Timing.STORE_RETRIES.waitAfter(tries) * retry / Timing.STORE_RETRY;
    }
}
