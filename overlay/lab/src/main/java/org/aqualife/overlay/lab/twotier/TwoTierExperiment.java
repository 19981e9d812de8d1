package org.aqualife.overlay.lab.twotier;

import static org.aqualife.overlay.lab.idlist.Survey.percent;
import static org.aqualife.overlay.lab.report.Table.figure;

import java.util.List;
import java.util.function.IntPredicate;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.idlist.Population;
import org.aqualife.overlay.lab.idlist.ReportBuilder;
import org.aqualife.overlay.lab.idlist.Survey;
import org.aqualife.overlay.lab.report.BarChart;
import org.aqualife.overlay.lab.report.LineChart;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.lab.twotier.TwoTierRing.Election;
import org.aqualife.overlay.testkit.sim.Machine;

/** Section 3.3. A query is "resolved in O(1)" when the asker's own guess names the owner. */
public final class TwoTierExperiment implements Experiment {
    /** Chains of a mean length, with room for so many places. */
    private record Shape(Election election, int length, int places) {
        String title() {
            return (election == Election.RANDOM ? "Random, mean " : "Equal, ") + length + ", x = "
                    + percent(1.0 / places);
        }
    }

    /** One ring at rest. */
    private record Sitting(TwoTierRing design, Population ring) {
        static Sitting of(Setup setup, Shape shape, Guess guess) {
            int primaries = setup.size(4, 64);
            TwoTierRing design = new TwoTierRing(primaries, shape.places(), guess, shape.election());
            Population ring = new Population(design, setup.seed(), primaries * (1 + shape.length()));
            // Secondaries learn the length of their chain at the next roll call.
            ring.simulation().run(1_500);
            return new Sitting(design, ring);
        }

        List<Machine> at(IntPredicate place) {
            return ring.members().stream()
                    .filter(each ->
                            place.test(each.stateAs(TierProcess.class).seat().place()))
                    .toList();
        }

        double rightGuesses(IntPredicate place) {
            return design.rightGuesses(at(place), ring.members());
        }

        Sample chainLengths() {
            Sample lengths = new Sample();
            at(place -> place == 0)
                    .forEach(each -> lengths.add(each.stateAs(TierProcess.class).chainLength()));
            return lengths;
        }
    }

    /** The thesis's five secondaries for each primary, with room for twice as many. */
    private static final Shape USUAL = new Shape(Election.RANDOM, 5, 10);

    @Override
    public String name() {
        return "two-tier";
    }

    @Override
    public String description() {
        return "Mehta's one-hop ring of primary and secondary nodes";
    }

    @Override
    public Report run(Setup setup) {
        ReportBuilder findings = new ReportBuilder(setup);
        guessByPlace(setup, findings);
        guessAndRoute(setup, findings);
        crash(setup, findings);
        return findings.report();
    }

    private static void guessByPlace(Setup setup, ReportBuilder findings) {
        int length = setup.size(4, 10);
        Table table = findings.table(
                "places",
                "Right guesses by place i, in equal chains of j = " + length,
                "Place",
                "i/j, %",
                "The chain has all keys, %",
                "The primary keeps half, %");
        LineChart chart = findings.chart(new LineChart(
                "places",
                "Two-tier ring: guesses of a secondary that knows only its place",
                "Place i in a chain of j = " + length,
                "Right guesses, %"));
        Sitting all = Sitting.of(setup, new Shape(Election.IN_TURN, length, length), Guess.OWN_PLACE);
        Sitting half = Sitting.of(setup, new Shape(Election.IN_TURN, length, 2 * length), Guess.OWN_PLACE);
        double error = 0;
        for (int i = 1; i <= length; i++) {
            int wanted = i;
            double claimed = 100.0 * i / length;
            double ofAll = 100 * all.rightGuesses(place -> place == wanted);
            double ofHalf = 100 * half.rightGuesses(place -> place == wanted);
            table.add(i, claimed, ofAll, ofHalf);
            chart.measured("The chain has all keys", i, ofAll);
            chart.measured("The primary keeps half", i, ofHalf);
            chart.claimed("i/j", i, claimed);
            error = Math.max(error, Math.abs(ofAll - claimed));
        }
        findings.claim(
                "Theorem 3.3.2",
                "Place i of j resolves a secondary's key with probability i/j",
                "within " + figure(Math.rint(100 * error) / 100) + " points of it, in equal chains that have all keys",
                error < 1);
        double mean = all.rightGuesses(place -> place > 0);
        findings.claim(
                "Corollary 3.3.5",
                "A random secondary does so with probability (j + 1)/2j = " + percent((length + 1.0) / (2 * length)),
                percent(mean) + " in the same chains",
                Math.abs(mean - (length + 1.0) / (2 * length)) < 0.01);
    }

    private static void guessAndRoute(Setup setup, ReportBuilder findings) {
        Table table = findings.table(
                "guesses",
                "Guesses, and lookups by secondaries",
                "Chains",
                "Lengths",
                "Assumes",
                "Primaries' right guesses, %",
                "Secondaries' right guesses, %",
                "Mean hops",
                "Most hops",
                "Right, %");
        BarChart chart = findings.chart(new BarChart(
                "hops", "Two-tier ring: lookups by what a secondary assumes of other chains", "Mean hops"));
        Sample right = new Sample();
        Sample most = new Sample();
        for (Shape shape : setup.size(
                List.of(USUAL),
                List.of(new Shape(Election.IN_TURN, 5, 10), USUAL, new Shape(Election.RANDOM, 50, 100)))) {
            for (Guess guess : Guess.values()) {
                Sitting sitting = Sitting.of(setup, shape, guess);
                Survey survey = sitting.ring().survey(sitting.at(place -> place > 0), findings.lookups(), true);
                double primaries = sitting.rightGuesses(place -> place == 0);
                double secondaries = sitting.rightGuesses(place -> place > 0);
                Sample lengths = sitting.chainLengths();
                table.add(
                        shape.title(),
                        ReportBuilder.range(lengths),
                        guess.title,
                        100 * primaries,
                        100 * secondaries,
                        survey.hops().mean(),
                        survey.hops().percentile(100),
                        100 * survey.right());
                chart.add(shape.title(), "Like " + guess.title, survey.hops().mean());
                right.add(survey.right());
                most.add(survey.hops().percentile(100));
                if (shape.equals(USUAL) && guess == Guess.OWN_CHAIN) {
                    findings.claim(
                            "Section 3.2.1",
                            "Random allocation gives every primary almost the same number of secondaries",
                            ReportBuilder.range(lengths) + ", for a mean of " + shape.length(),
                            lengths.percentile(100) <= 2 * lengths.percentile(0));
                    findings.claim(
                            "Corollary 3.3.3",
                            "A secondary that knows its chain's length resolves most queries",
                            percent(secondaries),
                            secondaries > 0.5);
                    findings.claim(
                            "Corollary 3.3.4", "A primary resolves most queries", percent(primaries), primaries > 0.5);
                }
            }
        }
        findings.claim(
                "Theorems 3.3.1, 3.3.6",
                "Any node finds a key's primary, and its owner in O(k) steps",
                percent(right.percentile(0)) + " right, in at most " + figure(most.percentile(100))
                        + " hops and a question to the beacon",
                right.percentile(0) == 1 && most.percentile(100) <= 2);
    }

    private static void crash(Setup setup, ReportBuilder findings) {
        Table table = findings.table(
                "crashes",
                "Lookups just after nodes of both tiers crash, and then as many joins",
                "Crashed, %",
                "Right, %",
                "Mean time, ms",
                "Longest, ms",
                "Joins finished, %");
        int worst = setup.size(25, 75);
        for (int crashed = 0; crashed <= worst; crashed += 25) {
            Population ring = Sitting.of(setup, USUAL, Guess.OWN_CHAIN).ring();
            int count = ring.members().size() * crashed / 100;
            ring.any(count).forEach(Machine::powerOff);
            Survey survey = ring.survey(findings.lookups());
            List<Machine> newcomers = ring.join(count);
            ring.simulation().run(setup.size(5_000, 30_000));
            double joined =
                    (double) ring.members().stream().filter(newcomers::contains).count() / count;
            table.add(
                    crashed,
                    100 * survey.right(),
                    survey.millis().mean(),
                    survey.millis().percentile(100),
                    100 * joined);
            if (crashed == worst) {
                findings.claim(
                        "Section 3.3",
                        "Lookups and joins progress even if the bulk of the nodes crash",
                        "with " + crashed + "% crashed, " + percent(survey.right()) + " of lookups are right and "
                                + percent(joined) + " of joins finish",
                        survey.right() >= 0.99 && joined == 1);
            }
        }
    }
}
