package org.aqualife.overlay.lab.comparison;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.BarChart;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.lab.rival.RingDesign;

public final class Comparison implements Experiment {
    private final List<Supplier<RingDesign>> designs;

    /** The product's comes first. */
    public Comparison(List<Supplier<RingDesign>> designs) {
        this.designs = List.copyOf(designs);
    }

    @Override
    public String name() {
        return "comparison";
    }

    @Override
    public String description() {
        return "All ring designs under the same churn, crashes and broken links";
    }

    @Override
    public Report run(Setup setup) {
        int peers = setup.size(10, 64);
        int joiners = setup.size(3, 60);
        int trials = setup.size(1, 5);
        Table costs = new Table(
                "costs",
                "With no faults: " + peers + " peers, and joins one at a time",
                "Design",
                "Messages per join",
                "Periodic messages per peer and second",
                "Mean hops");
        Table faults = new Table(
                "faults",
                "Means of " + trials + " trials, each of " + joiners + " joins and as many departures",
                "Design",
                "Ordeal",
                "Inconsistent lookups, %",
                "Unanswered lookups, %",
                "Stuck operations",
                "Trials healed",
                "Time to heal, s");
        BarChart joins = new BarChart("joins", "The cost of a join", "Messages per join, periodic ones aside");
        BarChart failed = new BarChart("lookups", "Lookups that fail", "Inconsistent or unanswered, %");
        for (Supplier<RingDesign> design : designs) {
            String name = design.get().name();
            setup.progress().accept(name);
            Trial.Quiet quiet =
                    new Trial(design.get(), setup.seed(), peers, setup.size(2, 16)).quiet(setup.size(20, 500));
            costs.add(name, quiet.messagesPerJoin(), quiet.periodicPerPeerAndSecond(), quiet.meanHops());
            joins.add(name, "Measured", quiet.messagesPerJoin());
            for (Scenario scenario : Scenario.values()) {
                List<Trial.Outcome> outcomes = new SplittableRandom(setup.seed())
                        .longs(trials)
                        .mapToObj(seed -> new Trial(design.get(), seed, peers, joiners).undergo(scenario))
                        .toList();
                double inconsistent = mean(outcomes, Trial.Outcome::percentInconsistent);
                double unanswered = mean(outcomes, Trial.Outcome::percentUnanswered);
                long healed = outcomes.stream()
                        .filter(outcome -> Double.isFinite(outcome.secondsToHeal()))
                        .count();
                faults.add(
                        name,
                        scenario.title,
                        inconsistent,
                        unanswered,
                        mean(outcomes, Trial.Outcome::stuck),
                        healed + " of " + trials,
                        mean(outcomes, Trial.Outcome::secondsToHeal));
                failed.add(name, scenario.title, inconsistent + unanswered);
            }
        }
        return new Report(List.of(), List.of(costs, faults), List.of(joins, failed));
    }

    private static double mean(List<Trial.Outcome> outcomes, ToDoubleFunction<Trial.Outcome> figure) {
        return outcomes.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
