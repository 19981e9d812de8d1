package org.aqualife.overlay.lab.dense;

import static org.aqualife.overlay.lab.idlist.Survey.percent;
import static org.aqualife.overlay.lab.report.Table.figure;

import java.util.ArrayList;
import java.util.List;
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

/** Theorem 2.4.1 to Lemma 2.4.5. Chord is the same ring, with lookups that use only the fingers. */
public final class DenseChordExperiment implements Experiment {
    @Override
    public String name() {
        return "dense-chord";
    }

    @Override
    public String description() {
        return "Mehta's Chord on a sorted list of reincarnated ids, dense and sparse";
    }

    @Override
    public Report run(Setup setup) {
        ReportBuilder findings = new ReportBuilder(setup);
        reincarnate(setup, findings);
        grow(setup, findings);
        thin(setup, findings);
        crash(setup, findings);
        balance(setup, findings);
        return findings.report();
    }

    private static void reincarnate(Setup setup, ReportBuilder findings) {
        int size = setup.size(24, 600);
        Table table = findings.table(
                "separation",
                "Steps of f() to the successor, after half of " + size + " processes have gone",
                "Ids recovered, %",
                "Mean",
                "99th percentile",
                "Greatest");
        DenseChord design = new DenseChord(size);
        Population ring = new Population(design, setup.seed(), size);
        ring.leave(size / 4);
        ring.any(size / 4).forEach(Machine::powerOff);
        for (int thirds = 0; thirds <= 3; thirds++) {
            ring.join(thirds == 0 ? 0 : size / 6);
            ring.heal();
            Sample steps = design.separations(ring.members());
            table.add(100.0 * thirds / 3, steps.mean(), steps.percentile(99), steps.percentile(100));
            if (thirds == 2) {
                findings.claim(
                        "Theorem 2.4.1",
                        "With half gone and 2/3 of those ids recovered, the successor is under 2 steps away on average",
                        figure(steps.mean()),
                        steps.mean() < 2);
                findings.claim(
                        "Corollary 2.4.2",
                        "It is almost always under log N = " + figure(log2(size)) + " steps away",
                        "at most " + figure(steps.percentile(100)),
                        steps.percentile(99) < log2(size));
            }
        }
    }

    private static void grow(Setup setup, ReportBuilder findings) {
        Table table = findings.table(
                "size",
                "Lookups in a ring that is 5/6 full",
                "Processes",
                "Hops",
                "Chord's hops",
                "Messages",
                "Chord's messages",
                "Right, %");
        LineChart chart = findings.chart(
                new LineChart("size", "Dense Chord, 5/6 full", "Processes", "Mean hops").logarithmic(true, false));
        Sample hops = new Sample();
        Sample perLog = new Sample();
        for (int ids : setup.size(List.of(12, 24), List.of(12, 48, 192, 768))) {
            Population ring = new Population(new DenseChord(ids), setup.seed(), ids);
            ring.leave(ids / 6);
            settle(ring, setup);
            int size = ring.members().size();
            Survey dense = ring.survey(findings.lookups());
            Survey chord = ring.surveyTables(findings.lookups());
            table.add(
                    size,
                    dense.hops().mean(),
                    chord.hops().mean(),
                    dense.messages(),
                    chord.messages(),
                    100 * Math.min(dense.right(), chord.right()));
            chart.measured("Computed ids", size, dense.hops().mean());
            chart.measured("Fingers alone", size, chord.hops().mean());
            chart.claimed("log N", size, log2(size));
            hops.add(dense.hops().mean());
            perLog.add(chord.hops().mean() / log2(size));
        }
        findings.claim(
                "Lemmas 2.4.3, 2.4.4",
                "A dense ring finds a successor or a key's owner in O(k) steps",
                ReportBuilder.range(hops) + " hops, and a question to the beacon",
                hops.percentile(100) < 2);
        findings.claim(
                "Lemmas 2.4.3, 2.4.4",
                "Fingers take O(log N)",
                ReportBuilder.range(perLog) + " times log N",
                perLog.percentile(100) < 1);
    }

    private static void thin(Setup setup, ReportBuilder findings) {
        int ids = setup.size(32, 1_024);
        Table table = findings.table(
                "density",
                "Lookups as a ring of " + ids + " empties",
                "Ids in use, %",
                "Hops",
                "Chord's hops",
                "Messages",
                "Chord's messages",
                "Right, %");
        LineChart chart = findings.chart(
                new LineChart("density", "Dense Chord, as a ring of " + ids + " empties", "Ids in use, %", "Mean hops")
                        .logarithmic(true, false));
        Population ring = new Population(new DenseChord(ids), setup.seed(), ids);
        int fewest = setup.size(2, 8);
        for (int size : setup.size(List.of(ids, 8, fewest), List.of(ids, 256, 64, 16, fewest))) {
            ring.leave(ring.members().size() - size);
            settle(ring, setup);
            Survey dense = ring.survey(findings.lookups());
            Survey chord = ring.surveyTables(findings.lookups());
            double used = 100.0 * size / ids;
            table.add(
                    used,
                    dense.hops().mean(),
                    chord.hops().mean(),
                    dense.messages(),
                    chord.messages(),
                    100 * Math.min(dense.right(), chord.right()));
            chart.measured("Computed ids, then fingers", used, dense.hops().mean());
            chart.measured("Fingers alone", used, chord.hops().mean());
            if (size == fewest) {
                findings.claim(
                        "Lemma 2.4.5",
                        "A sparse ring reduces to Chord",
                        figure(dense.hops().mean()) + " hops against "
                                + figure(chord.hops().mean()) + ", with " + figure(used) + "% of the ids in use",
                        Math.abs(dense.hops().mean() / chord.hops().mean() - 1) < 0.1);
                findings.claim(
                        "Section 2.5",
                        "The worst case is the same as Chord's",
                        figure(dense.messages()) + " messages a lookup against " + figure(chord.messages()),
                        dense.messages() < 1.1 * chord.messages());
            }
        }
    }

    private static void crash(Setup setup, ReportBuilder findings) {
        int size = setup.size(12, 256);
        Table table = findings.table(
                "crashes",
                "Lookups just after a quarter of " + size + " processes crash",
                "Lookups by",
                "Right, %",
                "Mean time, ms");
        List<Survey> surveys = new ArrayList<>();
        for (boolean direct : List.of(true, false)) {
            Population ring = new Population(new DenseChord(size), setup.seed(), size);
            settle(ring, setup);
            ring.any(size / 4).forEach(Machine::powerOff);
            Survey survey = ring.survey(ring.members(), findings.lookups(), direct);
            table.add(
                    direct ? "Computed ids" : "Fingers alone",
                    100 * survey.right(),
                    survey.millis().mean());
            surveys.add(survey);
        }
        Survey dense = surveys.get(0);
        findings.claim(
                "Section 2.4.1",
                "A lookup jumps over crashed processes",
                percent(dense.right()) + " right, in " + figure(dense.millis().mean()) + " ms against Chord's "
                        + figure(surveys.get(1).millis().mean()),
                dense.right() >= 0.99);
    }

    private static void balance(Setup setup, ReportBuilder findings) {
        int size = setup.size(12, 128);
        Table table = findings.table(
                "balance",
                size + " processes that each took the next free id",
                "Ids in the list",
                "Keys of the busiest, %",
                "Hops");
        int longest = setup.size(1_000, 1_000_000);
        for (int ids : List.of(size, 2 * size, 16 * size, longest)) {
            Population ring = new Population(new DenseChord(ids), setup.seed(), size);
            settle(ring, setup);
            Survey survey = ring.survey(findings.lookups());
            table.add(ids, 100 * survey.busiest(), survey.hops().mean());
            if (ids == longest) {
                // The longest of N random arcs is about ln N times the mean.
                findings.claim(
                        "Section 2.4",
                        "A sorted list of hashes keeps the ring well balanced",
                        "one of " + size + " processes has " + percent(survey.busiest()) + " of the keys, with " + ids
                                + " ids",
                        survey.busiest() < 3 * Math.log(size) / size);
            }
        }
    }

    /** One finger is fixed each second. */
    private static void settle(Population ring, Setup setup) {
        ring.heal();
        ring.simulation().run(setup.size(5_000, 20_000));
    }

    private static double log2(int number) {
        return Math.log(number) / Math.log(2);
    }
}
