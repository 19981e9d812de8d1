package org.aqualife.overlay.lab.lmp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.lmp.LmpRing.Links;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.LineChart;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.lab.walk.Burst;
import org.aqualife.overlay.lab.walk.CrashSweep;
import org.aqualife.overlay.lab.walk.Tally;

/** Chapter 1 of the thesis: the protocols are cheap and correct while nothing fails, and wedge when anything does. */
public final class LmpExperiment implements Experiment {
    @Override
    public String name() {
        return "lmp-joins";
    }

    @Override
    public String description() {
        return "The Li-Misra-Plaxton joins and leaves, and the crashes that wedge them";
    }

    @Override
    public Report run(Setup setup) {
        List<Claim> claims = new ArrayList<>();
        LineChart chart =
                new LineChart("cost", "Messages for one operation", "Processes", "Messages").logarithmic(true, true);
        Table cost = cost(setup, chart, claims);
        Table bursts = bursts(setup, claims);
        Stream.of(FailureCase.values()).forEach(wedge -> claims.add(wedge.measure(setup.seed())));
        Table crashes = crashes(setup, claims);
        claims.add(progress(setup));
        return new Report(claims, List.of(cost, bursts, crashes), List.of(chart));
    }

    private static Table cost(Setup setup, LineChart chart, List<Claim> claims) {
        Table table = new Table(
                "cost",
                "Messages for one operation",
                "Processes",
                "One-way join",
                "One-way leave",
                "Two-way join",
                "Two-way leave");
        Sample twoWay = new Sample();
        Sample hopsShort = new Sample();
        for (int size : setup.size(List.of(4, 16), List.of(4, 16, 64, 256))) {
            double[] costs = Stream.of(Links.values())
                    .flatMap(links -> Stream.of(new Burst(size, 1, 0), new Burst(size, 0, 1))
                            .map(burst -> burst.run(setup.seed(), 1, () -> new LmpRing(links))))
                    .mapToDouble(Tally::messages)
                    .toArray();
            table.add(size, costs[0], costs[1], costs[2], costs[3]);
            chart.measured("One-way leave", size, costs[1]);
            chart.measured("Two-way join or leave", size, Math.max(costs[2], costs[3]));
            chart.measured("One-way join", size, costs[0]);
            twoWay.add(costs[2]);
            twoWay.add(costs[3]);
            // The last message is the ack.
            hopsShort.add(size - (costs[1] - 1));
        }
        claims.add(new Claim(
                "Section 1.3", "a one-way leave travels N - 1 hops", "N - " + hopsShort, isAlways(hopsShort, 1)));
        claims.add(new Claim(
                "Section 1.4", "a two-way join or leave takes 4 messages", twoWay.toString(), isAlways(twoWay, 4)));
        return table;
    }

    private static boolean isAlways(Sample sample, double value) {
        return sample.percentile(0) == value && sample.percentile(100) == value;
    }

    private static Table bursts(Setup setup, List<Claim> claims) {
        int size = setup.size(8, 64);
        Table table = new Table(
                "bursts",
                "Operations that begin at once, on a ring of " + size,
                "Design",
                "Joins",
                "Leaves",
                "Whole",
                "After, ms",
                "Messages each");
        List<Tally> all = new ArrayList<>();
        for (Links links : Links.values()) {
            String design = new LmpRing(links).name();
            setup.progress().accept(design);
            for (Burst burst : List.of(
                    new Burst(size, size / 2, 0), new Burst(size, 0, size / 2), new Burst(size, size / 2, size / 2))) {
                Tally tally = burst.run(setup.seed(), setup.size(2, 100), () -> new LmpRing(links));
                table.add(design, burst.joins(), burst.leaves(), tally, tally.millis(), tally.messages());
                all.add(tally);
            }
        }
        claims.add(new Claim(
                "Section 1.5",
                "with no faults, concurrent joins and leaves keep the ring",
                Tally.share(all) + " runs end whole",
                all.stream().allMatch(Tally::always)));
        return table;
    }

    private static Table crashes(Setup setup, List<Claim> claims) {
        Table table = CrashSweep.table("One crash during one operation");
        List<Tally> whole = new ArrayList<>();
        for (Links links : Links.values()) {
            for (boolean join : List.of(true, false)) {
                CrashSweep sweep = CrashSweep.run(setup.seed(), () -> new LmpRing(links), join);
                sweep.addTo(table, new LmpRing(links).name(), join);
                whole.add(sweep.whole());
            }
        }
        claims.add(new Claim(
                "Section 1.6",
                "a crash of u, v or w can leave the ring inconsistent",
                Tally.share(whole) + " runs end whole",
                whole.stream().noneMatch(Tally::always)));
        return table;
    }

    private static Claim progress(Setup setup) {
        int size = setup.size(3, 16);
        int runs = setup.size(1, 20);
        Burst everybody = new Burst(size, 0, size);
        Tally eager = everybody.run(setup.seed(), runs, () -> new LmpRing(Links.TWO_WAY, 0));
        Tally patient = everybody.run(setup.seed(), runs, () -> new LmpRing(Links.TWO_WAY));
        return new Claim(
                "Section 1.6",
                "there is no progress property",
                "all " + size + " leave at once: " + eager + " runs end if they retry at once, " + patient
                        + " with back-off",
                !eager.always());
    }
}
