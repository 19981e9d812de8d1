package org.aqualife.overlay.lab.voted;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.lmp.LmpRing;
import org.aqualife.overlay.lab.lmp.LmpRing.Links;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.LineChart;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.lab.walk.Burst;
import org.aqualife.overlay.lab.walk.CrashSweep;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.lab.walk.Tally;
import org.aqualife.overlay.lab.walk.Trial;
import org.aqualife.overlay.lab.walk.Walker;
import org.aqualife.overlay.lab.walk.WalkingDesign;
import org.aqualife.overlay.testkit.sim.Machine;

/** Sections 2.1 to 2.3 of the thesis, claim by claim. */
public final class VotedExperiment implements Experiment {
    private static final long LIMIT = 30_000;

    @Override
    public String name() {
        return "voted-joins";
    }

    @Override
    public String description() {
        return "Mehta's voted, crash-tolerant join and leave (Theorems 2.2.1 and 2.3.1)";
    }

    @Override
    public Report run(Setup setup) {
        Reachability reach = new Reachability(setup);
        Tolerance tolerance = new Tolerance(setup);
        List<Claim> claims = new ArrayList<>(reach.claims());
        claims.addAll(tolerance.claims());
        claims.add(starvation(setup));
        claims.add(withoutBeacons(setup));
        LineChart chart = new LineChart("bursts", "Time for joins that begin at once", "Joins", "Median ms")
                .logarithmic(true, true);
        List<Table> tables = List.of(
                reach.table(),
                tolerance.table(),
                crashes(setup, claims),
                repair(setup, claims),
                cost(setup, claims),
                bursts(setup, chart));
        return new Report(claims, tables, List.of(tolerance.chart(), chart));
    }

    private static Claim starvation(Setup setup) {
        int size = setup.size(3, 16);
        int runs = setup.size(1, 20);
        Burst burst = new Burst(size, size, 0);
        Tally eager = burst.run(setup.seed(), runs, () -> new VotedRing(2, 0));
        Tally patient = burst.run(setup.seed(), runs, VotedRing::new);
        return new Claim(
                "Theorem 2.3.1",
                "there is progress, unlike in chapter 1",
                size + " join at once: " + eager + " runs end if they retry at once, " + patient + " with back-off",
                eager.always() && patient.always());
    }

    private static Claim withoutBeacons(Setup setup) {
        List<Boolean> ends = IntStream.of(2, 3)
                .mapToObj(lost -> {
                    VotedRing ring = new VotedRing();
                    Trial trial = new Trial(setup.seed(), ring, CrashSweep.SIZE);
                    ring.beacons().subList(0, lost).forEach(Machine::powerOff);
                    trial.churn(1, 1);
                    return !Double.isNaN(trial.settle(LIMIT));
                })
                .toList();
        return new Claim(
                "Section 2.2",
                "replicated beacons are no single point of failure",
                "operations " + (ends.get(0) ? "end" : "stop") + " with 2 of 3 beacons lost, and "
                        + (ends.get(1) ? "end" : "stop") + " with all 3",
                ends.get(0));
    }

    private static Table crashes(Setup setup, List<Claim> claims) {
        Table table = CrashSweep.table("One crash during one operation");
        List<Tally> whole = new ArrayList<>();
        for (int t = 1; t <= setup.size(1, 2); t++) {
            int tolerance = t;
            Supplier<RingDesign> design = () -> new VotedRing(tolerance, WalkingDesign.PATIENCE);
            for (boolean join : List.of(true, false)) {
                CrashSweep sweep = CrashSweep.run(setup.seed(), design, join);
                sweep.addTo(table, design.get().name(), join);
                whole.add(sweep.whole());
            }
        }
        claims.add(new Claim(
                "Section 2.2",
                "the ring survives a crash of u, v or w at any point",
                Tally.share(whole) + " runs end whole",
                whole.stream().allMatch(Tally::always)));
        return table;
    }

    /** Figure 2.3: w stands still while u leaves. */
    private static Table repair(Setup setup, List<Claim> claims) {
        Table table = new Table(
                "repair", "A leave beside a slow process", "Pause, ms", "Left out", "Whole again", "After waking, ms");
        RandomGenerator seeds = new SplittableRandom(setup.seed());
        Tally outcasts = new Tally();
        for (long pause : setup.size(List.of(3_000L), List.of(1_000L, 3_000L, 10_000L))) {
            Tally tally = new Tally();
            int leftOut = 0;
            for (int run = 0; run < setup.size(1, 50); run++) {
                Trial trial = new Trial(seeds.nextLong(), new VotedRing(), CrashSweep.SIZE);
                List<Machine> cast = CrashSweep.begin(trial, false);
                cast.get(2).pause(pause);
                trial.simulation().run(pause - 1);
                boolean bypassed = trial.founder(1)
                        .contact()
                        .is(cast.get(1).stateAs(Walker.class).neighbour(Side.RIGHT));
                double millis = trial.settle(LIMIT);
                tally.add(millis, 0);
                if (bypassed) {
                    leftOut++;
                    outcasts.add(millis, 0);
                }
            }
            table.add(pause, leftOut + " of " + tally.runs(), tally, tally.millis());
        }
        claims.add(new Claim(
                "Figure 2.3",
                "a slow process is left out, and the repair takes it back",
                outcasts + " are back, after " + outcasts.millis() + " ms",
                outcasts.runs() > 0 && outcasts.always()));
        return table;
    }

    private static Table cost(Setup setup, List<Claim> claims) {
        Table table = new Table(
                "cost",
                "One operation, with no failure",
                "Design",
                "Join, messages",
                "Join, ms",
                "Leave, messages",
                "Leave, ms");
        List<Supplier<RingDesign>> designs = new ArrayList<>();
        designs.add(() -> new LmpRing(Links.TWO_WAY));
        IntStream.rangeClosed(1, setup.size(1, 4))
                .forEach(t -> designs.add(() -> new VotedRing(t, WalkingDesign.PATIENCE)));
        List<Double> joins = new ArrayList<>();
        for (Supplier<RingDesign> design : designs) {
            Tally join = new Burst(32, 1, 0).run(setup.seed(), setup.size(1, 50), design);
            Tally leave = new Burst(32, 0, 1).run(setup.seed(), setup.size(1, 50), design);
            table.add(
                    design.get().name(),
                    join.messages(),
                    join.millis().median(),
                    leave.messages(),
                    leave.millis().median());
            joins.add(join.messages());
        }
        claims.add(new Claim(
                "Abstract",
                "very little additional cost (taken as: at most twice the messages)",
                Table.figure(joins.get(1)) + " messages for a join at t = 1, against " + Table.figure(joins.get(0)),
                joins.get(1) <= 2 * joins.get(0)));
        return table;
    }

    private static Table bursts(Setup setup, LineChart chart) {
        int size = setup.size(8, 64);
        Table table = new Table(
                "bursts",
                "Joins that begin at once, on a ring of " + size,
                "Design",
                "Joins",
                "Whole",
                "After, ms",
                "Messages each");
        for (Supplier<RingDesign> design :
                List.<Supplier<RingDesign>>of(VotedRing::new, () -> new LmpRing(Links.TWO_WAY))) {
            String name = design.get().name();
            setup.progress().accept("bursts of joins: " + name);
            for (int joins = 1; joins <= size; joins *= 4) {
                Tally tally = new Burst(size, joins, 0).run(setup.seed(), setup.size(1, 20), design);
                table.add(name, joins, tally, tally.millis(), tally.messages());
                chart.measured(name, joins, tally.millis().median());
            }
        }
        return table;
    }
}
