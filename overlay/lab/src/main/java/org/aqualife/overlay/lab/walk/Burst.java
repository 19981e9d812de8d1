package org.aqualife.overlay.lab.walk;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.lab.rival.RingDesign;

/** So many joins and leaves that begin in one instant, on a ring of some size, with no failure. */
public record Burst(int size, int joins, int leaves) {
    /** In milliseconds. */
    public static final long LIMIT = 120_000;

    /** The goal is a whole ring with nothing left to do. Messages are counted for each operation. */
    public Tally run(long seed, int runs, Supplier<RingDesign> design) {
        RandomGenerator seeds = new SplittableRandom(seed);
        Tally tally = new Tally();
        for (int run = 0; run < runs; run++) {
            Trial trial = new Trial(seeds.nextLong(), design.get(), size);
            trial.churn(joins, leaves);
            tally.add(trial.settle(LIMIT), (double) trial.messages() / (joins + leaves));
        }
        return tally;
    }
}
