package org.aqualife.overlay.lab.storage;

import java.time.Duration;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.store.StoreTiming;

/** The parameters of section 4.1. Times are in milliseconds. */
record Setting(int peers, int blocks, int leafset) {
    static final Setting PAPER = new Setting(100, 10_000, 24);
    static final Setting SMALL = new Setting(20, 200, 12);

    static final int COPIES = 3;
    static final long MINUTE = 60_000;
    static final long HOUR = 60 * MINUTE;
    static final long DHT_PERIOD = 10 * MINUTE;
    static final long KBR_PERIOD = MINUTE;
    static final long LEAST_DELAY = 80;
    static final long GREATEST_DELAY = 120;
    static final double UP_BITS_PER_SECOND = 1e6;
    static final double DOWN_BITS_PER_SECOND = 10e6;

    /** What a block weighs on a link. */
    static final double BLOCK_BITS = 10_000 * 1_000 * 8;

    /** What it really holds: enough for a hash of its own, and for one piece. */
    static final int BLOCK_BYTES = 16;

    /**
     * The paper's period, and retries as often as its leafsets change. A block is one piece, which may take hours, so
     * {@link HeavyBlocks} stands in for the time-out of a piece.
     */
    static final StoreTiming TIMING = new StoreTiming(
            DHT_PERIOD,
            4 * DHT_PERIOD,
            2_000,
            KBR_PERIOD,
            2 * KBR_PERIOD + 5_000,
            Duration.ofDays(365).toMillis());

    static Setting of(Setup setup) {
        return setup.size(SMALL, PAPER);
    }

    /** The leafset's peers on either side. */
    int reach() {
        return leafset / 2;
    }
}
