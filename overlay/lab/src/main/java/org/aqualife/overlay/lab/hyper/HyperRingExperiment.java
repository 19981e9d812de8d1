package org.aqualife.overlay.lab.hyper;

import static org.aqualife.overlay.lab.idlist.Survey.percent;
import static org.aqualife.overlay.lab.report.Table.figure;

import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.idlist.Population;
import org.aqualife.overlay.lab.idlist.ReportBuilder;
import org.aqualife.overlay.lab.idlist.Survey;
import org.aqualife.overlay.lab.report.LineChart;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.testkit.sim.Machine;

/** Theorem 4.2.1, and the troubles that section 4.3 expects of each way of filling the rings. */
public final class HyperRingExperiment implements Experiment {
    /** Long enough for a crash to leave the beacon's list and every map. */
    private static final long RECOVERY = 10_000;

    @Override
    public String name() {
        return "hyper-ring";
    }

    @Override
    public String description() {
        return "Mehta's concentric rings, dense and sparse, filled radially and ring by ring";
    }

    @Override
    public Report run(Setup setup) {
        ReportBuilder findings = new ReportBuilder(setup);
        Rings rings = setup.size(new Rings(4, 4), new Rings(16, 16));
        route(setup, findings);
        fill(setup, findings, rings);
        breakSpokes(setup, findings, rings);
        breakOuterRing(setup, findings, rings);
        return findings.report();
    }

    private static Population populate(long seed, Rings rings, Filling filling, int nodes) {
        return new Population(new HyperRing(rings, filling), seed, nodes);
    }

    private static void route(Setup setup, ReportBuilder findings) {
        int size = setup.size(8, 16);
        Table table = findings.table(
                "hops",
                "Mean hops in R rings of " + size + " slots, filled at random",
                "R",
                "Full",
                "Half full",
                "Half full, maps alone",
                "R/2",
                "Right, %");
        LineChart chart = findings.chart(new LineChart("hops", "Hyper-ring: routing", "Rings, R", "Mean hops"));
        List<Integer> counts = setup.size(List.of(2, 4), List.of(4, 8, 16, 32, 64));
        Sample denseHops = new Sample();
        Sample perRing = new Sample();
        for (int count : counts) {
            Rings rings = new Rings(count, size);
            Survey dense =
                    populate(setup.seed(), rings, Filling.RANDOM, rings.slots()).survey(findings.lookups());
            Population half = populate(setup.seed(), rings, Filling.RANDOM, rings.slots() / 2);
            Survey sparse = half.survey(findings.lookups());
            Survey mapped = half.surveyTables(findings.lookups());
            table.add(
                    count,
                    dense.hops().mean(),
                    sparse.hops().mean(),
                    mapped.hops().mean(),
                    count / 2.0,
                    100 * Math.min(dense.right(), Math.min(sparse.right(), mapped.right())));
            chart.measured("Full", count, dense.hops().mean());
            chart.measured("Half full", count, sparse.hops().mean());
            chart.measured("Half full, maps alone", count, mapped.hops().mean());
            chart.claimed("R/2", count, count / 2.0);
            denseHops.add(dense.hops().mean());
            perRing.add(mapped.hops().mean() / count);
        }
        findings.claim(
                "Section 4.2",
                "A dense hyper-ring routes in O(1)",
                ReportBuilder.range(denseHops) + " hops, and a question to the beacon",
                denseHops.percentile(100) <= 1);
        findings.claim(
                "Theorem 4.2.1",
                "A sparse one routes in O(R/2)",
                ReportBuilder.range(perRing) + " times R",
                perRing.percentile(100) <= 0.5);
        findings.claim(
                "Theorem 4.2.1, proof",
                "The mean is R/2 hops",
                figure(perRing.median()) + " times R",
                Math.abs(perRing.median() - 0.5) < 0.05);
    }

    private static void fill(Setup setup, ReportBuilder findings, Rings rings) {
        Table table = findings.table(
                "filling",
                "Filling " + rings.count() + " rings of " + rings.size() + " slots",
                "Filled",
                "Nodes",
                "Mean hops",
                "Keys of the busiest, %",
                "Keys of the outermost ring in use, %");
        LineChart chart = findings.chart(new LineChart(
                "filling", "Hyper-ring: two ways to fill " + rings.slots() + " slots", "Nodes", "Mean hops"));
        for (Filling filling : List.of(Filling.RADIAL, Filling.RING_BY_RING)) {
            for (int nodes = rings.size(); nodes <= rings.slots(); nodes *= 2) {
                Population ring = populate(setup.seed(), rings, filling, nodes);
                Survey survey = ring.survey(findings.lookups());
                double outer = survey.shareOf(outermost(ring));
                table.add(filling.title, nodes, survey.hops().mean(), 100 * survey.busiest(), 100 * outer);
                chart.measured(filling.title, nodes, survey.hops().mean());
                if (filling == Filling.RING_BY_RING && nodes == rings.slots() / 2) {
                    findings.claim(
                            "Section 4.3",
                            "Filled ring by ring, the first rings carry the keys of the rest",
                            "half full, one ring of " + rings.count() / 2 + " has " + percent(outer) + " of the keys",
                            outer > 0.5);
                }
            }
        }
    }

    private static void breakSpokes(Setup setup, ReportBuilder findings, Rings rings) {
        int trials = setup.size(1, 40);
        Table table = findings.table(
                "crashes",
                "Right lookups " + RECOVERY / 1000 + " s after random crashes, in " + trials + " trials",
                "Filled",
                "Nodes",
                "Crashes",
                "Mean, %",
                "Least, %");
        for (Filling filling : List.of(Filling.RADIAL, Filling.RING_BY_RING)) {
            for (int spokes = 1; spokes <= 2; spokes++) {
                for (int crashes = 1; crashes <= 2; crashes++) {
                    Sample right = new Sample();
                    for (long seed :
                            new SplittableRandom(setup.seed()).longs(trials).toArray()) {
                        Population ring = populate(seed, rings, filling, spokes * rings.count());
                        ring.any(crashes).forEach(Machine::powerOff);
                        ring.simulation().run(RECOVERY);
                        right.add(ring.survey(setup.size(40, 400)).right());
                    }
                    table.add(
                            filling.title,
                            spokes * rings.count(),
                            crashes,
                            100 * right.mean(),
                            100 * right.percentile(0));
                    if (filling == Filling.RADIAL && spokes == 1 && crashes == 2) {
                        findings.claim(
                                "Section 4.3",
                                "Filled radially, one or two crashes on the spoke disrupt everything",
                                "after two, " + percent(1 - right.mean()) + " of lookups stay wrong",
                                right.mean() < 0.9);
                    }
                }
            }
        }
    }

    private static void breakOuterRing(Setup setup, ReportBuilder findings, Rings rings) {
        Table table = findings.table(
                "outer",
                "The outermost ring in use crashes, in a hyper-ring half filled ring by ring",
                "Lookups",
                "Right, %",
                "Mean hops",
                "Mean time, ms");
        Population ring = populate(setup.seed(), rings, Filling.RING_BY_RING, rings.slots() / 2);
        Survey before = ring.survey(findings.lookups());
        outermost(ring).forEach(Machine::powerOff);
        Survey during = ring.survey(findings.lookups());
        ring.heal();
        Survey after = ring.survey(findings.lookups());
        BiConsumer<String, Survey> row = (when, survey) -> table.add(
                when,
                100 * survey.right(),
                survey.hops().mean(),
                survey.millis().mean());
        row.accept("Before", before);
        row.accept("Just after", during);
        row.accept("Once the maps are right", after);
        findings.claim(
                "Section 4.3",
                "Filled ring by ring, performance degrades rapidly if the outer ring is disrupted",
                "lookups take " + figure(before.millis().mean()) + " ms before, "
                        + figure(during.millis().mean()) + " just after, and "
                        + figure(after.millis().mean()) + " once the maps are right",
                during.millis().mean() > 2 * before.millis().mean());
    }

    private static List<Machine> outermost(Population ring) {
        return ring.members().stream()
                .collect(Collectors.groupingBy(
                        each -> each.stateAs(HyperProcess.class).ring(), TreeMap::new, Collectors.toList()))
                .lastEntry()
                .getValue();
    }
}
