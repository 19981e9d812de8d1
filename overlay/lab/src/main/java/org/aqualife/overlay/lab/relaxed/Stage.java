package org.aqualife.overlay.lab.relaxed;

import java.util.Map;

/**
 * A growing ring at one size. Counts run from its founding.
 *
 * @param joining those of the peers that are not members yet
 * @param overlapping peers that share keys with another: for the relaxed ring at the worst moment since the stage
 *     before, and for Chord at its best, just after the latest round
 * @param wrong the answers that passed over a member
 * @param hops the mean over the lookups of the last fifth of the growth
 * @param messages those sent, whether or not they arrived
 */
record Stage(
        int peers, int joining, int overlapping, int answered, int wrong, double hops, Map<Purpose, Long> messages) {
    long sent(Purpose purpose) {
        return messages.getOrDefault(purpose, 0L);
    }

    long sentInAll() {
        return messages.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The founder asks none. */
    int asked() {
        return peers - 1;
    }
}
