package org.aqualife.overlay.lab.walk;

import java.util.List;
import java.util.function.Supplier;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;

/**
 * One process u joins or leaves between v and w, and one of the three crashes: each of them in turn, in each instant in
 * which the operation sends a message.
 *
 * @param finished the runs in which v or w crashes; their goal is that u's operation ends
 * @param whole all runs; their goal is a whole ring of the survivors
 */
public record CrashSweep(Tally finished, Tally whole) {
    public static final int SIZE = 8;

    private static final long LIMIT = 30_000;

    public static Table table(String title) {
        return new Table(
                "crashes", title, "Design", "Operation", "Ends, if v or w crashes", "Ring whole again", "After, ms");
    }

    public static CrashSweep run(long seed, Supplier<RingDesign> design, boolean join) {
        CrashSweep sweep = new CrashSweep(new Tally(), new Tally());
        Trial rehearsal = new Trial(seed, design.get(), SIZE);
        List<Sent> trace = rehearsal.simulation().recordMessages();
        begin(rehearsal, join);
        rehearsal.settle(LIMIT);
        for (long instant : trace.stream()
                .filter(rehearsal::isWork)
                .map(Sent::time)
                .distinct()
                .toList()) {
            for (int victim = 0; victim < 3; victim++) {
                Trial trial = new Trial(seed, design.get(), SIZE);
                List<Machine> cast = begin(trial, join);
                trial.simulation().run(instant - trial.simulation().now());
                cast.get(victim).powerOff();
                sweep.whole.add(trial.settle(LIMIT), (double) trial.messages());
                if (victim > 0) {
                    sweep.finished.add(trial.unfinished() == 0 ? 0 : Double.NaN, 0);
                }
            }
        }
        return sweep;
    }

    /** Starts the operation just before the first founder, where every design can have it, and returns u, v and w. */
    public static List<Machine> begin(Trial trial, boolean join) {
        if (join) {
            return List.of(trial.join(trial.founder(-1)), trial.founder(-1), trial.founder(0));
        }
        trial.founder(-1).leave();
        return List.of(trial.founder(-1), trial.founder(-2), trial.founder(0));
    }

    public void addTo(Table table, String design, boolean join) {
        table.add(design, join ? "join" : "leave", finished, whole, whole.millis());
    }
}
