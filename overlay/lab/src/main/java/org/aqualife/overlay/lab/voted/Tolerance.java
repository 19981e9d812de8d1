package org.aqualife.overlay.lab.voted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.LineChart;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.lab.walk.CrashSweep;
import org.aqualife.overlay.lab.walk.Tally;
import org.aqualife.overlay.lab.walk.Trial;
import org.aqualife.overlay.lab.walk.WalkingDesign;
import org.aqualife.overlay.testkit.sim.Machine;

/** Theorem 2.3.1: a join or a leave ends if fewer than half of its N voters crash. */
final class Tolerance {
    private static final long LIMIT = 30_000;
    private static final int SIZE = 16;

    private final Table table = new Table(
            "tolerance",
            "A join or a leave, as some of its voters crash",
            "t",
            "Voters",
            "Crashes",
            "Ends",
            "After, ms");
    private final LineChart chart =
            new LineChart("tolerance", "Joins and leaves that end within 30 s", "Voters that crash", "Per cent");
    private final List<Tally> within = new ArrayList<>();
    private final List<Tally> beyond = new ArrayList<>();

    Tolerance(Setup setup) {
        RandomGenerator seeds = new SplittableRandom(setup.seed());
        for (int t = 1; t <= setup.size(1, 4); t++) {
            setup.progress().accept("crashes among " + (2 * t + 1) + " voters");
            for (int crashes = 0; crashes <= 2 * t; crashes++) {
                Tally tally = new Tally();
                for (int run = 0; run < setup.size(2, 100); run++) {
                    tally.add(attempt(seeds.nextLong(), t, crashes, run % 2 == 0), 0);
                }
                table.add(t, 2 * t + 1, crashes, tally, tally.millis());
                chart.measured("t = " + t, crashes, 100.0 * tally.reached() / tally.runs());
                (crashes <= t ? within : beyond).add(tally);
            }
        }
    }

    /** The voters crash as the operation begins, so that none of them has voted. */
    private static double attempt(long seed, int t, int crashes, boolean join) {
        Trial trial = new Trial(seed, new VotedRing(t, WalkingDesign.PATIENCE), SIZE);
        CrashSweep.begin(trial, join);
        List<Machine> voters = new ArrayList<>();
        for (int distance = 0; distance < t; distance++) {
            voters.add(trial.founder(distance));
            voters.add(trial.founder((join ? -1 : -2) - distance));
        }
        Collections.shuffle(voters, new Random(seed));
        voters.subList(0, crashes).forEach(Machine::powerOff);
        return Trial.timeUntil(trial.simulation(), LIMIT, () -> trial.unfinished() == 0);
    }

    Table table() {
        return table;
    }

    LineChart chart() {
        return chart;
    }

    List<Claim> claims() {
        return List.of(
                new Claim(
                        "Theorem 2.3.1",
                        "a join or leave ends if at most t of its 2t + 1 voters crash",
                        Tally.share(within) + " end",
                        within.stream().allMatch(Tally::always)),
                new Claim(
                        "Section 2.3",
                        "with more crashes the protocol fails",
                        Tally.share(beyond) + " end",
                        beyond.stream().allMatch(tally -> tally.reached() == 0)));
    }
}
