package org.aqualife.overlay.lab.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.testkit.sim.Simulation;

/** Runs each case of an experiment once for each strategy, from the same seed. The runs share nothing, and use every core. */
final class PairedRuns {
    private record Bout(int which, Strategy strategy, long seed) {}

    private PairedRuns() {}

    static int rings(Setup setup) {
        return setup.size(1, 3);
    }

    /** The cases are the seconds between perturbations, each on several rings. */
    static void overIntervals(Setup setup, List<Integer> intervals, BiConsumer<Integer, StorageRing> trial) {
        List<Integer> cases = Collections.nCopies(rings(setup), intervals).stream()
                .flatMap(List::stream)
                .toList();
        run(setup, cases, interval -> "a perturbation every " + interval + " s", trial);
    }

    /** What the trials report must not depend on their order. */
    static void run(
            Setup setup, List<Integer> cases, IntFunction<String> label, BiConsumer<Integer, StorageRing> trial) {
        RandomGenerator seeds = new SplittableRandom(setup.seed());
        List<Bout> bouts = new ArrayList<>();
        for (int which : cases) {
            long seed = seeds.nextLong();
            Stream.of(Strategy.values()).forEach(strategy -> bouts.add(new Bout(which, strategy, seed)));
        }
        // Traces must not mingle.
        StreamSupport.stream(bouts.spliterator(), !Simulation.isTraced()).forEach(bout -> {
            trial.accept(bout.which(), new StorageRing(bout.strategy(), Setting.of(setup), bout.seed()));
            synchronized (bouts) {
                setup.progress().accept("done: " + bout.strategy().title + ", " + label.apply(bout.which()));
            }
        });
    }
}
