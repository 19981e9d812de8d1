package org.aqualife.overlay.lab.subnets;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.BarChart;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.lab.walk.Tally;
import org.aqualife.overlay.lab.walk.Trial;

/** The paper's lock-based join and leave and its recovery, against Aqualife's, which take no lock. */
public final class LocksExperiment implements Experiment {
    /** A ring must still be chained this long afterwards, and the messages of this time count too. */
    private static final long AFTERMATH = 2_000;

    @Override
    public String name() {
        return "subnet-locks";
    }

    @Override
    public String description() {
        return "The subnet-ring paper's locks against the lock-free ring, under concurrent joins and crashes";
    }

    @Override
    public Report run(Setup setup) {
        int subnets = setup.size(4, 6);
        int length = setup.size(3, 8);
        long limit = setup.size(8_000, 60_000);
        Table table = new Table(
                "upsets",
                subnets + " subnets of " + length + " peers",
                "Event",
                "Design",
                "Ring closed",
                "One chain a subnet",
                "After, ms",
                "Messages");
        BarChart chart = new BarChart("time", "Time until each subnet is one chain of a closed ring", "Median ms");
        Map<Disturbance, Tally> paper = new EnumMap<>(Disturbance.class);
        for (Disturbance disturbance : Disturbance.values()) {
            setup.progress().accept(disturbance.label);
            for (boolean lockBased : List.of(true, false)) {
                RandomGenerator seeds = new SplittableRandom(setup.seed());
                Tally tally = new Tally();
                int closed = 0;
                for (int run = 0; run < setup.size(1, 20); run++) {
                    Site site = new Site(seeds.nextLong(), lockBased, subnets, length);
                    disturbance.strike(site);
                    double millis = Trial.timeUntil(
                            site.simulation, limit, () -> site.shape().isChained());
                    site.simulation.run(AFTERMATH);
                    tally.add(site.shape().isChained() ? millis : Double.NaN, (double) site.messages());
                    closed += site.shape().isClosed() ? 1 : 0;
                }
                String design = lockBased ? "Locks" : "Aqualife";
                table.add(
                        disturbance.label,
                        design,
                        closed + " of " + tally.runs(),
                        tally,
                        tally.millis(),
                        tally.messages());
                chart.add(disturbance.label, design, tally.millis().median());
                if (lockBased) {
                    paper.put(disturbance, tally);
                }
            }
        }
        List<Claim> claims = List.of(
                claim(
                        paper,
                        "Section 3",
                        "locks keep concurrent joins and leaves from corrupting the ring",
                        true,
                        Disturbance.LOCAL_RUSH,
                        Disturbance.REMOTE_RUSH,
                        Disturbance.EXODUS),
                claim(
                        paper,
                        "Section 1",
                        "the two-step join groups the peers of a subnet, here as all start at once",
                        true,
                        Disturbance.POWER_ON),
                claim(
                        paper,
                        "Section 4",
                        "it survives the loss of inner peers, edge peers or a subnet",
                        true,
                        Disturbance.INNER_CRASH,
                        Disturbance.EDGE_CRASHES,
                        Disturbance.SUBNET_CRASH,
                        Disturbance.RUSH_AND_CRASHES),
                claim(
                        paper,
                        "Section 4.3",
                        "it cannot recover from the loss of two neighbouring subnets",
                        false,
                        Disturbance.TWO_SUBNETS_CRASH));
        return new Report(claims, List.of(table), List.of(chart));
    }

    private static Claim claim(
            Map<Disturbance, Tally> results,
            String source,
            String claimed,
            boolean recovers,
            Disturbance... disturbances) {
        List<Tally> tallies = Stream.of(disturbances)
                .map(results::get)
                .filter(Objects::nonNull)
                .toList();
        return new Claim(
                source,
                claimed,
                Tally.share(tallies) + " runs end in chains",
                tallies.stream().allMatch(tally -> recovers ? tally.always() : tally.reached() == 0));
    }
}
